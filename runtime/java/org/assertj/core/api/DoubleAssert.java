package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

public class DoubleAssert extends AbstractNumberAssert<DoubleAssert, Double> {
    public DoubleAssert(Double actual) {
        super(actual);
    }

    Double valueOf(int value) {
        return (double) value;
    }

    Double distance(Double a, Double b) {
        return Math.abs(a - b);
    }

    public DoubleAssert isEqualTo(double other) {
        return isEqualTo((Object) other);
    }

    public DoubleAssert isNotEqualTo(double other) {
        return isNotEqualTo((Object) other);
    }

    public DoubleAssert isLessThan(double other) {
        return isLessThan((Double) other);
    }

    public DoubleAssert isLessThanOrEqualTo(double other) {
        return isLessThanOrEqualTo((Double) other);
    }

    public DoubleAssert isGreaterThan(double other) {
        return isGreaterThan((Double) other);
    }

    public DoubleAssert isGreaterThanOrEqualTo(double other) {
        return isGreaterThanOrEqualTo((Double) other);
    }

    public DoubleAssert isCloseTo(double expected, Offset<Double> tolerance) {
        return isCloseTo((Double) expected, tolerance);
    }

    public DoubleAssert isCloseTo(double expected, Percentage tolerance) {
        return isCloseTo((Double) expected, tolerance);
    }

    public DoubleAssert isNotCloseTo(double expected, Offset<Double> tolerance) {
        return isNotCloseTo((Double) expected, tolerance);
    }

    public DoubleAssert isNotCloseTo(double expected, Percentage tolerance) {
        return isNotCloseTo((Double) expected, tolerance);
    }

    public DoubleAssert isEqualTo(double expected, Offset<Double> offset) {
        return isCloseTo(expected, offset);
    }

    @Override
    public DoubleAssert isZero() {
        return subject() == 0 ? this : super.isZero();
    }

    @Override
    public DoubleAssert isNotZero() {
        return subject() == 0 ? isNotEqualTo((Object) actual) : this;
    }

    public DoubleAssert isNaN() {
        return isEqualTo(Double.NaN);
    }

    public DoubleAssert isNotNaN() {
        return isNotEqualTo(Double.NaN);
    }

    public DoubleAssert isFinite() {
        return expect(Double.isFinite(subject()), "\nExpecting %s to be finite", actual);
    }

    public DoubleAssert isInfinite() {
        return expect(subject().isInfinite(), "\nExpecting %s to be infinite", actual);
    }
}
