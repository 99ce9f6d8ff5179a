package org.assertj.core.api;

import org.assertj.core.data.Index;

public class BooleanArrayAssert extends AbstractGroupAssert<BooleanArrayAssert, boolean[]> {
    public BooleanArrayAssert(boolean[] actual) {
        super(actual);
    }

    public BooleanArrayAssert contains(boolean... values) {
        return checkContains(listOf(values));
    }

    public BooleanArrayAssert doesNotContain(boolean... values) {
        return checkDoesNotContain(listOf(values));
    }

    public BooleanArrayAssert containsAnyOf(boolean... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public BooleanArrayAssert containsOnly(boolean... values) {
        return checkContainsOnly(listOf(values));
    }

    public BooleanArrayAssert containsOnlyOnce(boolean... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public BooleanArrayAssert containsExactly(boolean... values) {
        return checkContainsExactly(listOf(values));
    }

    public BooleanArrayAssert containsExactlyInAnyOrder(boolean... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public BooleanArrayAssert containsSequence(boolean... values) {
        return checkContainsSequence(listOf(values));
    }

    public BooleanArrayAssert containsSubsequence(boolean... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public BooleanArrayAssert startsWith(boolean... values) {
        return checkStartsWith(listOf(values));
    }

    public BooleanArrayAssert endsWith(boolean... values) {
        return checkEndsWith(listOf(values));
    }

    public BooleanArrayAssert contains(boolean value, Index index) {
        return checkContainsAt(value, index);
    }
}
