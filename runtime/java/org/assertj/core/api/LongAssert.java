package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

public class LongAssert extends AbstractNumberAssert<LongAssert, Long> {
    public LongAssert(Long actual) {
        super(actual);
    }

    Long valueOf(int value) {
        return (long) value;
    }

    Long distance(Long a, Long b) {
        long distance = Math.max(a, b) - Math.min(a, b);
        return distance < 0 ? Long.MAX_VALUE : distance;
    }

    public LongAssert isEqualTo(long other) {
        return isEqualTo((Object) other);
    }

    public LongAssert isNotEqualTo(long other) {
        return isNotEqualTo((Object) other);
    }

    public LongAssert isLessThan(long other) {
        return isLessThan((Long) other);
    }

    public LongAssert isLessThanOrEqualTo(long other) {
        return isLessThanOrEqualTo((Long) other);
    }

    public LongAssert isGreaterThan(long other) {
        return isGreaterThan((Long) other);
    }

    public LongAssert isGreaterThanOrEqualTo(long other) {
        return isGreaterThanOrEqualTo((Long) other);
    }

    public LongAssert isCloseTo(long expected, Offset<Long> tolerance) {
        return isCloseTo((Long) expected, tolerance);
    }

    public LongAssert isCloseTo(long expected, Percentage tolerance) {
        return isCloseTo((Long) expected, tolerance);
    }

    public LongAssert isNotCloseTo(long expected, Offset<Long> tolerance) {
        return isNotCloseTo((Long) expected, tolerance);
    }

    public LongAssert isNotCloseTo(long expected, Percentage tolerance) {
        return isNotCloseTo((Long) expected, tolerance);
    }

    public LongAssert isEven() {
        return expect(subject() % 2 == 0, "\nExpecting %s to be even", actual);
    }

    public LongAssert isOdd() {
        return expect(subject() % 2 != 0, "\nExpecting %s to be odd", actual);
    }
}
