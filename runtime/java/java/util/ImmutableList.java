package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import moonbean.internal.Core;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** The list of {@code List.of}. It holds no null, and refuses to be asked about one. */
final class ImmutableList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final Object[] elements;

    private ImmutableList(Object[] elements) {
        this.elements = elements;
    }

    static <E> List<E> empty() {
        return Raw.as(Empty.INSTANCE);
    }

    /** Keeps the array, which nobody else may hold. */
    static <E> List<E> owning(Object... elements) {
        for (Object element : elements) {
            Objects.requireNonNull(element);
        }
        return new ImmutableList<>(elements);
    }

    static <E> List<E> copying(Object[] elements) {
        return elements.length == 0 ? empty() : new ImmutableList<>(Elements.copyWithoutNulls(elements));
    }

    public int size() {
        return elements.length;
    }

    public E get(int index) {
        int size = elements.length;
        if ((index < 0 || index >= size) && (size == 1 || size == 2)) {
            // The JVM words it so for these two sizes, and as a bad array index for the others.
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
        return Raw.as(elements[index]);
    }

    public boolean contains(Object value) {
        return indexOf(value) >= 0;
    }

    public int indexOf(Object value) {
        Objects.requireNonNull(value);
        for (int i = 0; i < elements.length; i++) {
            // The JVM asks an object about itself only in a list of one or two.
            if ((value == elements[i] && elements.length > 2) || value.equals(elements[i])) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(Object value) {
        return super.lastIndexOf(Objects.requireNonNull(value));
    }

    public Object[] toArray() {
        return Core.copyObject(elements);
    }

    public Iterator<E> iterator() {
        return new ArrayCursor.Frozen<>(elements);
    }

    Walk<E> walk() {
        return new ArrayCursor.Frozen<>(elements);
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof List<?> list)) {
            return false;
        }
        Iterator<?> theirs = list.iterator();
        for (Object element : elements) {
            if (!theirs.hasNext() || !Objects.equals(element, theirs.next())) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > elements.length) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + elements.length);
        }
        return new UnmodifiableList.Cursor<>(new IndexCursor<>(this, index));
    }

    public List<E> subList(int from, int to) {
        return new ImmutableView<>(super.subList(from, to));
    }

    public List<E> reversed() {
        return new ImmutableView<E>(ReversedList.of(this)) {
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

    private static final class Empty {
        static final List<Object> INSTANCE = new ImmutableList<>(new Object[0]);
    }
}
