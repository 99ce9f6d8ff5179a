package org.assertj.core.api;

import org.assertj.core.data.Index;

public class ByteArrayAssert extends AbstractGroupAssert<ByteArrayAssert, byte[]> {
    public ByteArrayAssert(byte[] actual) {
        super(actual);
    }

    public ByteArrayAssert contains(byte... values) {
        return checkContains(listOf(values));
    }

    public ByteArrayAssert doesNotContain(byte... values) {
        return checkDoesNotContain(listOf(values));
    }

    public ByteArrayAssert containsAnyOf(byte... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public ByteArrayAssert containsOnly(byte... values) {
        return checkContainsOnly(listOf(values));
    }

    public ByteArrayAssert containsOnlyOnce(byte... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public ByteArrayAssert containsExactly(byte... values) {
        return checkContainsExactly(listOf(values));
    }

    public ByteArrayAssert containsExactlyInAnyOrder(byte... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public ByteArrayAssert containsSequence(byte... values) {
        return checkContainsSequence(listOf(values));
    }

    public ByteArrayAssert containsSubsequence(byte... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public ByteArrayAssert startsWith(byte... values) {
        return checkStartsWith(listOf(values));
    }

    public ByteArrayAssert endsWith(byte... values) {
        return checkEndsWith(listOf(values));
    }

    public ByteArrayAssert contains(byte value, Index index) {
        return checkContainsAt(value, index);
    }

    public ByteArrayAssert containsExactly(int... values) {
        byte[] bytes = new byte[values.length];
        for (int index = 0; index < values.length; index++) {
            bytes[index] = (byte) values[index];
        }
        return containsExactly(bytes);
    }
}
