package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

public class FloatAssert extends AbstractNumberAssert<FloatAssert, Float> {
    public FloatAssert(Float actual) {
        super(actual);
    }

    Float valueOf(int value) {
        return (float) value;
    }

    Float distance(Float a, Float b) {
        return Math.abs(a - b);
    }

    public FloatAssert isEqualTo(float other) {
        return isEqualTo((Object) other);
    }

    public FloatAssert isNotEqualTo(float other) {
        return isNotEqualTo((Object) other);
    }

    public FloatAssert isLessThan(float other) {
        return isLessThan((Float) other);
    }

    public FloatAssert isLessThanOrEqualTo(float other) {
        return isLessThanOrEqualTo((Float) other);
    }

    public FloatAssert isGreaterThan(float other) {
        return isGreaterThan((Float) other);
    }

    public FloatAssert isGreaterThanOrEqualTo(float other) {
        return isGreaterThanOrEqualTo((Float) other);
    }

    public FloatAssert isCloseTo(float expected, Offset<Float> tolerance) {
        return isCloseTo((Float) expected, tolerance);
    }

    public FloatAssert isCloseTo(float expected, Percentage tolerance) {
        return isCloseTo((Float) expected, tolerance);
    }

    public FloatAssert isNotCloseTo(float expected, Offset<Float> tolerance) {
        return isNotCloseTo((Float) expected, tolerance);
    }

    public FloatAssert isNotCloseTo(float expected, Percentage tolerance) {
        return isNotCloseTo((Float) expected, tolerance);
    }

    public FloatAssert isEqualTo(float expected, Offset<Float> offset) {
        return isCloseTo(expected, offset);
    }

    @Override
    public FloatAssert isZero() {
        return subject() == 0 ? this : super.isZero();
    }

    @Override
    public FloatAssert isNotZero() {
        return subject() == 0 ? isNotEqualTo((Object) actual) : this;
    }

    public FloatAssert isNaN() {
        return isEqualTo(Float.NaN);
    }

    public FloatAssert isNotNaN() {
        return isNotEqualTo(Float.NaN);
    }

    public FloatAssert isFinite() {
        return expect(Float.isFinite(subject()), "\nExpecting %s to be finite", actual);
    }

    public FloatAssert isInfinite() {
        return expect(subject().isInfinite(), "\nExpecting %s to be infinite", actual);
    }
}
