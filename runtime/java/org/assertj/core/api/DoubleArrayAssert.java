package org.assertj.core.api;

import org.assertj.core.data.Index;
import org.assertj.core.data.Offset;

public class DoubleArrayAssert extends AbstractGroupAssert<DoubleArrayAssert, double[]> {
    public DoubleArrayAssert(double[] actual) {
        super(actual);
    }

    public DoubleArrayAssert contains(double... values) {
        return checkContains(listOf(values));
    }

    public DoubleArrayAssert doesNotContain(double... values) {
        return checkDoesNotContain(listOf(values));
    }

    public DoubleArrayAssert containsAnyOf(double... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public DoubleArrayAssert containsOnly(double... values) {
        return checkContainsOnly(listOf(values));
    }

    public DoubleArrayAssert containsOnlyOnce(double... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public DoubleArrayAssert containsExactly(double... values) {
        return checkContainsExactly(listOf(values));
    }

    public DoubleArrayAssert containsExactlyInAnyOrder(double... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public DoubleArrayAssert containsSequence(double... values) {
        return checkContainsSequence(listOf(values));
    }

    public DoubleArrayAssert containsSubsequence(double... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public DoubleArrayAssert startsWith(double... values) {
        return checkStartsWith(listOf(values));
    }

    public DoubleArrayAssert endsWith(double... values) {
        return checkEndsWith(listOf(values));
    }

    public DoubleArrayAssert contains(double value, Index index) {
        return checkContainsAt(value, index);
    }

    public DoubleArrayAssert usingComparatorWithPrecision(Double precision) {
        return comparingElements((Double a, Double b) -> Math.abs(a - b) <= precision ? 0 : a.compareTo(b));
    }

    public DoubleArrayAssert contains(double[] values, Offset<Double> offset) {
        return usingComparatorWithPrecision(offset.value).contains(values);
    }

    public DoubleArrayAssert containsOnly(double[] values, Offset<Double> offset) {
        return usingComparatorWithPrecision(offset.value).containsOnly(values);
    }

    public DoubleArrayAssert containsExactly(double[] values, Offset<Double> offset) {
        return usingComparatorWithPrecision(offset.value).containsExactly(values);
    }
}
