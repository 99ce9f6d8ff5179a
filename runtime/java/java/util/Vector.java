package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import moonbean.internal.Core;
import moonbean.internal.MergeSort;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** A list in an array whose capacity is part of its interface. */
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;

    public Vector() {
        this(10, 0);
    }

    public Vector(int initialCapacity) {
        this(initialCapacity, 0);
    }

    public Vector(int initialCapacity, int capacityIncrement) {
        if (initialCapacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + initialCapacity);
        }
        elementData = new Object[initialCapacity];
        this.capacityIncrement = capacityIncrement;
    }

    public Vector(Collection<? extends E> elements) {
        elementData = new Object[0];
        insertAll(0, elements.toArray());
    }

    public int size() {
        return elementCount;
    }

    public boolean isEmpty() {
        return elementCount == 0;
    }

    public int capacity() {
        return elementData.length;
    }

    public void ensureCapacity(int minCapacity) {
        if (minCapacity > 0) {
            reserve(minCapacity);
        }
    }

    public void trimToSize() {
        modCount++;
        elementData = ArrayCopies.resize(elementData, elementData.length, elementCount);
    }

    public void setSize(int newSize) {
        reserve(newSize);
        for (int i = newSize; i < elementCount; i++) {
            elementData[i] = null;
        }
        elementCount = newSize;
    }

    public E get(int index) {
        return stored(index);
    }

    private E stored(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return Raw.as(elementData[index]);
    }

    public E elementAt(int index) {
        checkBelowCount(index);
        return Raw.as(elementData[index]);
    }

    public E firstElement() {
        Elements.requireAny(this);
        return Raw.as(elementData[0]);
    }

    public E lastElement() {
        Elements.requireAny(this);
        return Raw.as(elementData[elementCount - 1]);
    }

    public E set(int index, E element) {
        E old = stored(index);
        elementData[index] = element;
        return old;
    }

    public void setElementAt(E element, int index) {
        checkBelowCount(index);
        elementData[index] = element;
    }

    public boolean add(E element) {
        append(element);
        return true;
    }

    public void addElement(E element) {
        append(element);
    }

    public void add(int index, E element) {
        insertElementAt(element, index);
    }

    public void insertElementAt(E element, int index) {
        if (index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        }
        if (index < 0) {
            reserve(elementCount + 1);
            throw new ArrayIndexOutOfBoundsException(
                    "arraycopy: source index " + index + " out of bounds for object array[" + elementData.length + "]");
        }
        insertAll(index, new Object[] {element});
    }

    public boolean addAll(Collection<? extends E> other) {
        return insertAll(elementCount, other.toArray());
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        if (index < 0 || index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return insertAll(index, other.toArray());
    }

    public E remove(int index) {
        modCount++;
        E old = stored(index);
        closeGap(index, index + 1);
        return old;
    }

    public void removeElementAt(int index) {
        checkBelowCount(index);
        if (index < 0) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        closeGap(index, index + 1);
    }

    public boolean remove(Object value) {
        return removeElement(value);
    }

    public boolean removeElement(Object value) {
        modCount++;
        int index = indexOf(value);
        if (index >= 0) {
            removeElementAt(index);
        }
        return index >= 0;
    }

    public void clear() {
        removeAllElements();
    }

    public void removeAllElements() {
        closeGap(0, elementCount);
    }

    protected void removeRange(int from, int to) {
        Bounds.checkArrayRange(from, to, elementCount);
        closeGap(from, to);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(filter);
    }

    private boolean removeMatching(Predicate<? super E> filter) {
        ArrayList<E> kept = ArrayList.holding(elementArray());
        int expected = modCount;
        boolean changed = kept.removeIf(filter);
        Bounds.checkUnchanged(modCount, expected);
        if (changed) {
            closeGap(0, elementCount);
            insertAll(0, kept.toArray());
        }
        return changed;
    }

    boolean removeByMembership(Collection<?> other, boolean members) {
        return removeMatching(Elements.membership(other, members));
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int expected = modCount;
        for (int i = 0; i < elementCount; i++) {
            E element = operator.apply(stored(i));
            Bounds.checkUnchanged(modCount, expected);
            elementData[i] = element;
        }
        modCount++;
    }

    public void sort(Comparator<? super E> order) {
        MergeSort.sortArray(elementData, 0, elementCount, order);
        modCount++;
    }

    public boolean contains(Object value) {
        return indexOf(value, 0) >= 0;
    }

    public int indexOf(Object value) {
        return indexOf(value, 0);
    }

    public int indexOf(Object value, int index) {
        for (int i = index; i < elementCount; i++) {
            if (Elements.matches(value, elementData[i])) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(Object value) {
        return lastIndexOf(value, elementCount - 1);
    }

    public int lastIndexOf(Object value, int index) {
        if (index >= elementCount) {
            throw new IndexOutOfBoundsException(index + " >= " + elementCount);
        }
        int found = index;
        while (found >= 0 && !Elements.matches(value, elementData[found])) {
            found--;
        }
        return found < 0 ? -1 : found;
    }

    public Iterator<E> iterator() {
        return new Cursor(0);
    }

    public ListIterator<E> listIterator() {
        return new Cursor(0);
    }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > elementCount) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return new Cursor(index);
    }

    public void forEach(Consumer<? super E> action) {
        new Cursor(0).forEachRemaining(action);
    }

    public Spliterator<E> spliterator() {
        return Walks.spliterator(this, Spliterator.ORDERED);
    }

    Walk<E> walk() {
        return new Slots();
    }

    int walkLength() {
        return elementCount;
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int position;

            public boolean hasMoreElements() {
                return position < elementCount;
            }

            public E nextElement() {
                if (position >= elementCount) {
                    throw new NoSuchElementException("Vector Enumeration");
                }
                return Raw.as(elementData[position++]);
            }
        };
    }

    public void copyInto(Object[] array) {
        System.arraycopy(elementData, 0, array, 0, elementCount);
    }

    public Object[] toArray() {
        return elementArray();
    }

    Object[] elementArray() {
        return ArrayCopies.resize(elementData, elementData.length, elementCount);
    }

    public Object clone() {
        Vector<E> copy = Core.copyObject(this);
        copy.trimToSize();
        return copy;
    }

    private void checkBelowCount(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
        }
    }

    /** Counts as a modification, whether or not the array has to grow. */
    private void reserve(int count) {
        modCount = Plain.plus(modCount, 1);
        int length = elementData.length;
        if (count > length) {
            int usual = length + (capacityIncrement > 0 ? capacityIncrement : length);
            elementData = ArrayCopies.resize(elementData, length, usual < count ? count : usual);
        }
    }

    private void append(E element) {
        int index = elementCount;
        int count = Plain.plus(index, 1);
        reserve(count);
        elementData[index] = element;
        elementCount = count;
    }

    private boolean insertAll(int index, Object[] elements) {
        int count = elements.length;
        reserve(elementCount + count);
        Core.moveElements(elementData, index, elementData, index + count, elementCount - index);
        Core.moveElements(elements, 0, elementData, index, count);
        elementCount += count;
        return count != 0;
    }

    private void closeGap(int from, int to) {
        int count = elementCount;
        if (to < count) {
            Core.moveElements(elementData, to, elementData, from, count - to);
        }
        elementCount = count - (to - from);
        for (int i = elementCount; i < count; i++) {
            elementData[i] = null;
        }
        modCount = Plain.plus(modCount, 1);
    }

    private final class Cursor extends IndexCursor<E> {
        Cursor(int position) {
            super(Vector.this, position);
        }

        int count() {
            return elementCount;
        }

        E elementAt(int index) {
            return Raw.as(elementData[index]);
        }

        public void forEachRemaining(Consumer<? super E> action) {
            Objects.requireNonNull(action);
            int expected = modCount;
            while (hasNext()) {
                action.accept(next());
                Bounds.checkUnchanged(modCount, expected);
            }
        }
    }

    private final class Slots implements Walk<E> {
        private final Object[] array = elementData;
        private final int end = elementCount;
        private final int expected = modCount;
        private int index;

        public boolean hasNext() {
            return index < end;
        }

        public E next() {
            return Raw.as(array[index++]);
        }

        public void check() {
            Bounds.checkUnchanged(modCount, expected);
        }
    }
}
