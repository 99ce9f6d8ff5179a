package java.util;

import moonbean.internal.OutOfLine;

/** Index and range checks, with the JVM's messages. */
final class Bounds {
    private Bounds() {
    }

    /** A position lies between elements, so it may equal the size. */
    static void checkPosition(int position, int size) {
        if (position < 0 || position > size) {
            throw outside(position, size);
        }
    }

    static IndexOutOfBoundsException outside(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    @OutOfLine
    static void checkElement(int index, int size) {
        if (index < 0 || index >= size) {
            throw noElement(index, size);
        }
    }

    @OutOfLine
    static IndexOutOfBoundsException noElement(int index, int size) {
        return new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + size);
    }

    /** Why an iterator cannot move on. */
    @OutOfLine
    static RuntimeException noNeighbour(int modCount, int expected) {
        return modCount != expected ? new ConcurrentModificationException() : new NoSuchElementException();
    }

    static void checkSubList(int from, int to, int size) {
        if (from < 0) {
            throw new IndexOutOfBoundsException("fromIndex = " + from);
        }
        if (to > size) {
            throw new IndexOutOfBoundsException("toIndex = " + to);
        }
        checkOrder(from, to);
    }

    static void checkArrayRange(int from, int to, int length) {
        checkOrder(from, to);
        if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        }
    }

    private static void checkOrder(int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
    }

    /** An iterator can remove or replace only an element that it has just returned. */
    static void checkCurrent(boolean hasCurrent) {
        if (!hasCurrent) {
            throw new IllegalStateException();
        }
    }

    static void checkUnchanged(int modCount, int expected) {
        if (modCount != expected) {
            throw new ConcurrentModificationException();
        }
    }
}
