package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

public class ShortAssert extends AbstractNumberAssert<ShortAssert, Short> {
    public ShortAssert(Short actual) {
        super(actual);
    }

    Short valueOf(int value) {
        return (short) value;
    }

    Short distance(Short a, Short b) {
        short distance = (short) (Math.max(a, b) - Math.min(a, b));
        return distance < 0 ? Short.MAX_VALUE : distance;
    }

    public ShortAssert isEqualTo(short other) {
        return isEqualTo((Object) other);
    }

    public ShortAssert isNotEqualTo(short other) {
        return isNotEqualTo((Object) other);
    }

    public ShortAssert isLessThan(short other) {
        return isLessThan((Short) other);
    }

    public ShortAssert isLessThanOrEqualTo(short other) {
        return isLessThanOrEqualTo((Short) other);
    }

    public ShortAssert isGreaterThan(short other) {
        return isGreaterThan((Short) other);
    }

    public ShortAssert isGreaterThanOrEqualTo(short other) {
        return isGreaterThanOrEqualTo((Short) other);
    }

    public ShortAssert isCloseTo(short expected, Offset<Short> tolerance) {
        return isCloseTo((Short) expected, tolerance);
    }

    public ShortAssert isCloseTo(short expected, Percentage tolerance) {
        return isCloseTo((Short) expected, tolerance);
    }

    public ShortAssert isNotCloseTo(short expected, Offset<Short> tolerance) {
        return isNotCloseTo((Short) expected, tolerance);
    }

    public ShortAssert isNotCloseTo(short expected, Percentage tolerance) {
        return isNotCloseTo((Short) expected, tolerance);
    }

    public ShortAssert isEven() {
        return expect(subject() % 2 == 0, "\nExpecting %s to be even", actual);
    }

    public ShortAssert isOdd() {
        return expect(subject() % 2 != 0, "\nExpecting %s to be odd", actual);
    }
}
