package org.assertj.core.api;

import org.assertj.core.data.Index;

public class CharArrayAssert extends AbstractGroupAssert<CharArrayAssert, char[]> {
    public CharArrayAssert(char[] actual) {
        super(actual);
    }

    public CharArrayAssert contains(char... values) {
        return checkContains(listOf(values));
    }

    public CharArrayAssert doesNotContain(char... values) {
        return checkDoesNotContain(listOf(values));
    }

    public CharArrayAssert containsAnyOf(char... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public CharArrayAssert containsOnly(char... values) {
        return checkContainsOnly(listOf(values));
    }

    public CharArrayAssert containsOnlyOnce(char... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public CharArrayAssert containsExactly(char... values) {
        return checkContainsExactly(listOf(values));
    }

    public CharArrayAssert containsExactlyInAnyOrder(char... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public CharArrayAssert containsSequence(char... values) {
        return checkContainsSequence(listOf(values));
    }

    public CharArrayAssert containsSubsequence(char... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public CharArrayAssert startsWith(char... values) {
        return checkStartsWith(listOf(values));
    }

    public CharArrayAssert endsWith(char... values) {
        return checkEndsWith(listOf(values));
    }

    public CharArrayAssert contains(char value, Index index) {
        return checkContainsAt(value, index);
    }
}
