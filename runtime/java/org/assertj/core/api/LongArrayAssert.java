package org.assertj.core.api;

import org.assertj.core.data.Index;

public class LongArrayAssert extends AbstractGroupAssert<LongArrayAssert, long[]> {
    public LongArrayAssert(long[] actual) {
        super(actual);
    }

    public LongArrayAssert contains(long... values) {
        return checkContains(listOf(values));
    }

    public LongArrayAssert doesNotContain(long... values) {
        return checkDoesNotContain(listOf(values));
    }

    public LongArrayAssert containsAnyOf(long... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public LongArrayAssert containsOnly(long... values) {
        return checkContainsOnly(listOf(values));
    }

    public LongArrayAssert containsOnlyOnce(long... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public LongArrayAssert containsExactly(long... values) {
        return checkContainsExactly(listOf(values));
    }

    public LongArrayAssert containsExactlyInAnyOrder(long... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public LongArrayAssert containsSequence(long... values) {
        return checkContainsSequence(listOf(values));
    }

    public LongArrayAssert containsSubsequence(long... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public LongArrayAssert startsWith(long... values) {
        return checkStartsWith(listOf(values));
    }

    public LongArrayAssert endsWith(long... values) {
        return checkEndsWith(listOf(values));
    }

    public LongArrayAssert contains(long value, Index index) {
        return checkContainsAt(value, index);
    }
}
