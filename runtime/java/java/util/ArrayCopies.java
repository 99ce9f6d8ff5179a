package java.util;

import moonbean.internal.Core;

/** The parts of {@link Arrays} that do not depend on the element type. */
final class ArrayCopies {
    private ArrayCopies() {
    }

    static <A> A resize(A array, int oldLength, int length) {
        if (length == oldLength) {
            return Core.copyObject(array);
        }
        if (length < 0) {
            throw new NegativeArraySizeException("" + length);
        }
        A copy = Core.newArrayLike(array, length);
        Core.moveElements(array, 0, copy, 0, length < oldLength ? length : oldLength);
        return copy;
    }

    static <A> A slice(A array, int length, int from, int to, String kind) {
        if (from > to) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        if (from < 0) {
            throw new ArrayIndexOutOfBoundsException(
                    "arraycopy: source index " + from + " out of bounds for " + kind + "[" + length + "]");
        }
        if (from > length) {
            throw new ArrayIndexOutOfBoundsException("arraycopy: length " + (length - from) + " is negative");
        }
        A copy = Core.newArrayLike(array, to - from);
        Core.moveElements(array, from, copy, 0, (to < length ? to : length) - from);
        return copy;
    }

    /** Repeats the first element of a range, which has passed the store check, through the rest. */
    static void repeat(Object[] array, int from, int to) {
        Object value = array[from];
        for (int i = from + 1; i < to; i++) {
            array[i] = value;
        }
    }

    static void checkStreamRange(int from, int to, int length) {
        if (from > to) {
            throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        }
        Bounds.checkArrayRange(from, to, length);
    }
}
