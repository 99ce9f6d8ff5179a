package org.assertj.core.api;

import org.assertj.core.data.Index;

public class ShortArrayAssert extends AbstractGroupAssert<ShortArrayAssert, short[]> {
    public ShortArrayAssert(short[] actual) {
        super(actual);
    }

    public ShortArrayAssert contains(short... values) {
        return checkContains(listOf(values));
    }

    public ShortArrayAssert doesNotContain(short... values) {
        return checkDoesNotContain(listOf(values));
    }

    public ShortArrayAssert containsAnyOf(short... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public ShortArrayAssert containsOnly(short... values) {
        return checkContainsOnly(listOf(values));
    }

    public ShortArrayAssert containsOnlyOnce(short... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public ShortArrayAssert containsExactly(short... values) {
        return checkContainsExactly(listOf(values));
    }

    public ShortArrayAssert containsExactlyInAnyOrder(short... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public ShortArrayAssert containsSequence(short... values) {
        return checkContainsSequence(listOf(values));
    }

    public ShortArrayAssert containsSubsequence(short... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public ShortArrayAssert startsWith(short... values) {
        return checkStartsWith(listOf(values));
    }

    public ShortArrayAssert endsWith(short... values) {
        return checkEndsWith(listOf(values));
    }

    public ShortArrayAssert contains(short value, Index index) {
        return checkContainsAt(value, index);
    }
}
