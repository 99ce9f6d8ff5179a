package org.assertj.core.api;

import org.assertj.core.data.Index;
import org.assertj.core.data.Offset;

public class FloatArrayAssert extends AbstractGroupAssert<FloatArrayAssert, float[]> {
    public FloatArrayAssert(float[] actual) {
        super(actual);
    }

    public FloatArrayAssert contains(float... values) {
        return checkContains(listOf(values));
    }

    public FloatArrayAssert doesNotContain(float... values) {
        return checkDoesNotContain(listOf(values));
    }

    public FloatArrayAssert containsAnyOf(float... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public FloatArrayAssert containsOnly(float... values) {
        return checkContainsOnly(listOf(values));
    }

    public FloatArrayAssert containsOnlyOnce(float... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public FloatArrayAssert containsExactly(float... values) {
        return checkContainsExactly(listOf(values));
    }

    public FloatArrayAssert containsExactlyInAnyOrder(float... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public FloatArrayAssert containsSequence(float... values) {
        return checkContainsSequence(listOf(values));
    }

    public FloatArrayAssert containsSubsequence(float... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public FloatArrayAssert startsWith(float... values) {
        return checkStartsWith(listOf(values));
    }

    public FloatArrayAssert endsWith(float... values) {
        return checkEndsWith(listOf(values));
    }

    public FloatArrayAssert contains(float value, Index index) {
        return checkContainsAt(value, index);
    }

    public FloatArrayAssert usingComparatorWithPrecision(Float precision) {
        return comparingElements((Float a, Float b) -> Math.abs(a - b) <= precision ? 0 : a.compareTo(b));
    }

    public FloatArrayAssert contains(float[] values, Offset<Float> offset) {
        return usingComparatorWithPrecision(offset.value).contains(values);
    }

    public FloatArrayAssert containsOnly(float[] values, Offset<Float> offset) {
        return usingComparatorWithPrecision(offset.value).containsOnly(values);
    }

    public FloatArrayAssert containsExactly(float[] values, Offset<Float> offset) {
        return usingComparatorWithPrecision(offset.value).containsExactly(values);
    }
}
