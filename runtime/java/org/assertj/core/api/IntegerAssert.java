package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

public class IntegerAssert extends AbstractNumberAssert<IntegerAssert, Integer> {
    public IntegerAssert(Integer actual) {
        super(actual);
    }

    Integer valueOf(int value) {
        return value;
    }

    Integer distance(Integer a, Integer b) {
        int distance = Math.max(a, b) - Math.min(a, b);
        return distance < 0 ? Integer.MAX_VALUE : distance;
    }

    public IntegerAssert isEqualTo(int other) {
        return isEqualTo((Object) other);
    }

    public IntegerAssert isNotEqualTo(int other) {
        return isNotEqualTo((Object) other);
    }

    public IntegerAssert isLessThan(int other) {
        return isLessThan((Integer) other);
    }

    public IntegerAssert isLessThanOrEqualTo(int other) {
        return isLessThanOrEqualTo((Integer) other);
    }

    public IntegerAssert isGreaterThan(int other) {
        return isGreaterThan((Integer) other);
    }

    public IntegerAssert isGreaterThanOrEqualTo(int other) {
        return isGreaterThanOrEqualTo((Integer) other);
    }

    public IntegerAssert isCloseTo(int expected, Offset<Integer> tolerance) {
        return isCloseTo((Integer) expected, tolerance);
    }

    public IntegerAssert isCloseTo(int expected, Percentage tolerance) {
        return isCloseTo((Integer) expected, tolerance);
    }

    public IntegerAssert isNotCloseTo(int expected, Offset<Integer> tolerance) {
        return isNotCloseTo((Integer) expected, tolerance);
    }

    public IntegerAssert isNotCloseTo(int expected, Percentage tolerance) {
        return isNotCloseTo((Integer) expected, tolerance);
    }

    public IntegerAssert isEqualTo(long other) {
        return other == (int) other ? isEqualTo((int) other) : isEqualTo((Object) other);
    }

    public IntegerAssert isEven() {
        return expect(subject() % 2 == 0, "\nExpecting %s to be even", actual);
    }

    public IntegerAssert isOdd() {
        return expect(subject() % 2 != 0, "\nExpecting %s to be odd", actual);
    }
}
