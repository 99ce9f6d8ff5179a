package java.util;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list seen from its other end. */
class ReversedList<E> extends AbstractList<E> {
    private final List<E> base;

    private ReversedList(List<E> base) {
        this.base = base;
    }

    static <E> List<E> of(List<E> base) {
        return base instanceof RandomAccess ? new Indexed<>(base) : new ReversedList<>(base);
    }

    public List<E> reversed() {
        return base;
    }

    public int size() {
        return base.size();
    }

    public E get(int index) {
        return base.get(baseIndex(index));
    }

    public E set(int index, E element) {
        return base.set(baseIndex(index), element);
    }

    public void add(int index, E element) {
        base.add(basePosition(index), element);
    }

    public E remove(int index) {
        return base.remove(baseIndex(index));
    }

    public boolean remove(Object value) {
        int index = base.lastIndexOf(value);
        if (index >= 0) {
            base.remove(index);
        }
        return index >= 0;
    }

    public boolean contains(Object value) {
        return base.contains(value);
    }

    public void clear() {
        base.clear();
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size(), other);
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        int position = basePosition(index);
        return !other.isEmpty() && base.addAll(position, of(new ArrayList<E>(other)));
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return base.removeIf(filter);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        base.replaceAll(operator);
    }

    public void sort(Comparator<? super E> order) {
        base.sort(ReverseOrder.of(order));
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return new Cursor(base.listIterator(basePosition(index)));
    }

    public List<E> subList(int from, int to) {
        int size = base.size();
        Objects.checkFromToIndex(from, to, size);
        return of(base.subList(size - to, size - from));
    }

    private int baseIndex(int index) {
        int size = base.size();
        return size - 1 - Objects.checkIndex(index, size);
    }

    private int basePosition(int position) {
        int size = base.size();
        Bounds.checkPosition(position, size);
        return size - position;
    }

    private static final class Indexed<E> extends ReversedList<E> implements RandomAccess {
        Indexed(List<E> base) {
            super(base);
        }
    }

    private final class Cursor implements ListIterator<E> {
        private final ListIterator<E> cursor;

        Cursor(ListIterator<E> cursor) {
            this.cursor = cursor;
        }

        public boolean hasNext() {
            return cursor.hasPrevious();
        }

        public E next() {
            return cursor.previous();
        }

        public boolean hasPrevious() {
            return cursor.hasNext();
        }

        public E previous() {
            return cursor.next();
        }

        public int nextIndex() {
            return base.size() - cursor.nextIndex();
        }

        public int previousIndex() {
            return nextIndex() - 1;
        }

        public void remove() {
            cursor.remove();
        }

        public void set(E element) {
            cursor.set(element);
        }

        public void add(E element) {
            cursor.add(element);
            cursor.previous();
        }
    }
}
