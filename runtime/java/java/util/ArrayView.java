package java.util;

import java.io.Serializable;
import moonbean.internal.Core;
import moonbean.internal.MergeSort;
import moonbean.internal.Walk;

/** The list of {@code Arrays.asList}: it reads and writes an array, and cannot change its size. */
final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final E[] array;

    ArrayView(E[] array) {
        this.array = Objects.requireNonNull(array);
    }

    public int size() {
        return array.length;
    }

    public E get(int index) {
        return array[index];
    }

    public E set(int index, E element) {
        E old = array[index];
        store(array, index, element);
        return old;
    }

    /** Only a public method's parameter gets the store check. */
    public static void store(Object[] array, int index, Object element) {
        array[index] = element;
    }

    public Object[] toArray() {
        Object[] copy = new Object[array.length];
        Core.moveElements(array, 0, copy, 0, copy.length);
        return copy;
    }

    public Iterator<E> iterator() {
        return new ArrayCursor<>(array);
    }

    Walk<E> walk() {
        return new ArrayCursor<>(array);
    }

    Iterator<?> cursorToCompare(List<?> list) {
        return list.iterator();
    }

    public int indexOf(Object value) {
        return Elements.indexOf(iterator(), value);
    }

    public void sort(Comparator<? super E> order) {
        MergeSort.sortArray(array, 0, array.length, order);
    }
}
