package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A list of one element, repeated. */
class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final int count;
    private final E element;

    Copies(int count, E element) {
        this.count = count;
        this.element = element;
    }

    public int size() {
        return count;
    }

    public E get(int index) {
        checkIndex(index);
        return element;
    }

    public boolean contains(Object value) {
        return count > 0 && Elements.matches(value, element);
    }

    public Object[] toArray() {
        Object[] array = new Object[count];
        for (int i = 0; i < array.length; i++) {
            array[i] = element;
        }
        return array;
    }

    public List<E> subList(int from, int to) {
        if (this instanceof Single) {
            return super.subList(from, to);
        }
        Bounds.checkSubList(from, to, count);
        return new Copies<>(to - from, element);
    }

    void checkIndex(int index) {
        Objects.checkIndex(index, count);
    }

    /** The list of {@code Collections.singletonList}. */
    static final class Single<E> extends Copies<E> {
        Single(E element) {
            super(1, element);
        }

        void checkIndex(int index) {
            if (index != 0) {
                throw Bounds.outside(index, 1);
            }
        }

        public Iterator<E> iterator() {
            return new ArrayCursor.Frozen<>(toArray());
        }

        public boolean removeIf(Predicate<? super E> filter) {
            throw new UnsupportedOperationException();
        }

        public void sort(Comparator<? super E> order) {
            // One element is in order.
        }
    }
}
