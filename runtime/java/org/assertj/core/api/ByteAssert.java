package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

public class ByteAssert extends AbstractNumberAssert<ByteAssert, Byte> {
    public ByteAssert(Byte actual) {
        super(actual);
    }

    Byte valueOf(int value) {
        return (byte) value;
    }

    Byte distance(Byte a, Byte b) {
        byte distance = (byte) (Math.max(a, b) - Math.min(a, b));
        return distance < 0 ? Byte.MAX_VALUE : distance;
    }

    public ByteAssert isEqualTo(byte other) {
        return isEqualTo((Object) other);
    }

    public ByteAssert isNotEqualTo(byte other) {
        return isNotEqualTo((Object) other);
    }

    public ByteAssert isLessThan(byte other) {
        return isLessThan((Byte) other);
    }

    public ByteAssert isLessThanOrEqualTo(byte other) {
        return isLessThanOrEqualTo((Byte) other);
    }

    public ByteAssert isGreaterThan(byte other) {
        return isGreaterThan((Byte) other);
    }

    public ByteAssert isGreaterThanOrEqualTo(byte other) {
        return isGreaterThanOrEqualTo((Byte) other);
    }

    public ByteAssert isCloseTo(byte expected, Offset<Byte> tolerance) {
        return isCloseTo((Byte) expected, tolerance);
    }

    public ByteAssert isCloseTo(byte expected, Percentage tolerance) {
        return isCloseTo((Byte) expected, tolerance);
    }

    public ByteAssert isNotCloseTo(byte expected, Offset<Byte> tolerance) {
        return isNotCloseTo((Byte) expected, tolerance);
    }

    public ByteAssert isNotCloseTo(byte expected, Percentage tolerance) {
        return isNotCloseTo((Byte) expected, tolerance);
    }

    public ByteAssert isEven() {
        return expect(subject() % 2 == 0, "\nExpecting %s to be even", actual);
    }

    public ByteAssert isOdd() {
        return expect(subject() % 2 != 0, "\nExpecting %s to be odd", actual);
    }
}
