package java.util;

import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** Reads an array from start to end. */
class ArrayCursor<E> implements Walk<E> {
    private final Object[] array;
    private int position;

    ArrayCursor(Object[] array) {
        this.array = array;
    }

    public boolean hasNext() {
        return position < array.length;
    }

    public E next() {
        int index = position;
        if (index >= array.length) {
            throw new NoSuchElementException();
        }
        position = index + 1;
        return Raw.as(array[index]);
    }

    /** The same, with the message-less refusal of the unmodifiable collections. */
    static final class Frozen<E> extends ArrayCursor<E> {
        Frozen(Object[] array) {
            super(array);
        }

        public void remove() {
            throw new UnsupportedOperationException();
        }
    }
}
