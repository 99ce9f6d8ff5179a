package org.assertj.core.api;

public class ObjectArrayAssert<E> extends AbstractIterableAssert<ObjectArrayAssert<E>, E[], E> {
    public ObjectArrayAssert(E[] actual) {
        super(actual);
    }

    public ObjectArrayAssert<E> isDeepEqualTo(E[] expected) {
        return isEqualTo(expected);
    }

    public ObjectArrayAssert<E> hasDimensions(int rows, int columns) {
        for (E row : subject()) {
            int length = listOf(row).size();
            expect(length == columns, "\nExpected size:<%s> but was:<%s> in the row:\n<%s>", columns, length, row);
        }
        return hasSize(rows);
    }
}
