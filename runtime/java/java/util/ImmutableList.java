package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import moonbean.internal.OutOfLine;
import moonbean.internal.Raw;

/** The list of {@code List.of}. It holds no null, and refuses to be asked about one, unlike {@link WithNulls}. */
class ImmutableList<E> extends TableList<E> implements RandomAccess, Serializable {
    /** Keeps the table, which nobody else may hold. */
    ImmutableList(Object items, int size) {
        super(items, size);
    }

    static <E> List<E> empty() {
        return Raw.as(Empty.INSTANCE);
    }

    static <E> List<E> copying(Object... elements) {
        int count = elements.length;
        if (count == 0) {
            return empty();
        }
        // A table constructor allocates once, where a table that is filled grows twice on its way to two entries.
        Object first = Objects.requireNonNull(elements[0]);
        Object table = count == 1 ? Raw.newTable(first) : Raw.newTable(first, Objects.requireNonNull(elements[1]));
        for (int i = 2; i < count; i++) {
            Raw.set(table, i + 1, Objects.requireNonNull(elements[i]));
        }
        return new ImmutableList<>(table, count);
    }

    /** The JVM reports a bad index in one way for one or two elements, and as a bad array index for the others. */
    @OutOfLine
    void checkIndex(int index) {
        if (index >= 0 && index < size) {
            return;
        }
        if (isPair()) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
        throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + size);
    }

    /** Whether the JVM would use its special list for one or two elements. */
    boolean isPair() {
        return size == 1 || size == 2;
    }

    /** Returns the value that a search is given, or throws if the list refuses to look for it. */
    Object checkSought(Object value) {
        return Objects.requireNonNull(value);
    }

    void removeForIterator(int current, int expected) {
        throw new UnsupportedOperationException();
    }

    public boolean contains(Object value) {
        return indexOf(value) >= 0;
    }

    public int indexOf(Object value) {
        checkSought(value);
        for (int i = 0; i < size; i++) {
            if (matchesAt(i, value)) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(Object value) {
        checkSought(value);
        int index = size - 1;
        while (index >= 0 && !matchesAt(index, value)) {
            index--;
        }
        return index;
    }

    /** Only in a list for which {@link #isPair} holds does the JVM call {@code equals} on the very same object. */
    private boolean matchesAt(int index, Object value) {
        Object element = Raw.get(items, index + 1);
        return value == element && !isPair() || value != null && value.equals(element);
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof List<?> list)) {
            return false;
        }
        Iterator<?> theirs = list.iterator();
        for (int slot = 1; slot <= size; slot++) {
            if (!theirs.hasNext() || !Objects.equals(Raw.get(items, slot), theirs.next())) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > size) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
        return new UnmodifiableList.Cursor<>(new IndexCursor<>(this, index));
    }

    public List<E> subList(int from, int to) {
        return new ImmutableView<>(this, super.subList(from, to));
    }

    public List<E> reversed() {
        return new ImmutableView<E>(this, ReversedList.of(this)) {
            public List<E> reversed() {
                return ImmutableList.this;
            }
        };
    }

    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object value) {
        throw new UnsupportedOperationException();
    }

    public E removeFirst() {
        throw new UnsupportedOperationException();
    }

    public E removeLast() {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    boolean removeByMembership(Collection<?> other, boolean members) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }

    /** The list of {@code Stream.toList}, which may hold null. */
    static final class WithNulls<E> extends ImmutableList<E> {
        WithNulls(Object items, int size) {
            super(items, size);
        }

        boolean isPair() {
            return false;
        }

        Object checkSought(Object value) {
            return value;
        }
    }

    private static final class Empty {
        static final List<Object> INSTANCE = new ImmutableList<>(Raw.newTable(), 0);
    }
}
