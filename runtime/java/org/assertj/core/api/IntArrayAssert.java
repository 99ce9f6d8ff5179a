package org.assertj.core.api;

import org.assertj.core.data.Index;

public class IntArrayAssert extends AbstractGroupAssert<IntArrayAssert, int[]> {
    public IntArrayAssert(int[] actual) {
        super(actual);
    }

    public IntArrayAssert contains(int... values) {
        return checkContains(listOf(values));
    }

    public IntArrayAssert doesNotContain(int... values) {
        return checkDoesNotContain(listOf(values));
    }

    public IntArrayAssert containsAnyOf(int... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public IntArrayAssert containsOnly(int... values) {
        return checkContainsOnly(listOf(values));
    }

    public IntArrayAssert containsOnlyOnce(int... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public IntArrayAssert containsExactly(int... values) {
        return checkContainsExactly(listOf(values));
    }

    public IntArrayAssert containsExactlyInAnyOrder(int... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public IntArrayAssert containsSequence(int... values) {
        return checkContainsSequence(listOf(values));
    }

    public IntArrayAssert containsSubsequence(int... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public IntArrayAssert startsWith(int... values) {
        return checkStartsWith(listOf(values));
    }

    public IntArrayAssert endsWith(int... values) {
        return checkEndsWith(listOf(values));
    }

    public IntArrayAssert contains(int value, Index index) {
        return checkContainsAt(value, index);
    }
}
