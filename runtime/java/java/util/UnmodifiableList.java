package java.util;

import java.util.function.UnaryOperator;
import moonbean.internal.Raw;

/** A read-only view of a list. */
class UnmodifiableList<E> extends UnmodifiableCollection<E> implements List<E> {
    private final List<E> list;
    /** The same list if its table may be read, and otherwise null. A for-each loop counts through that table. */
    private final TableList<E> plain;

    UnmodifiableList(List<? extends E> list) {
        super(list);
        this.list = Raw.as(list);
        plain = TableList.isPlain(list) ? Raw.as(list) : null;
    }

    static <E> List<E> of(List<? extends E> list) {
        return list instanceof RandomAccess ? new Indexed<E>(list) : new UnmodifiableList<E>(list);
    }

    public E get(int index) {
        return list.get(index);
    }

    public int indexOf(Object value) {
        return list.indexOf(value);
    }

    public int lastIndexOf(Object value) {
        return list.lastIndexOf(value);
    }

    public boolean equals(Object other) {
        return other == this || list.equals(other);
    }

    public int hashCode() {
        return list.hashCode();
    }

    public Iterator<E> iterator() {
        return plain == null ? super.iterator() : new TableCursor<>(plain);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        return new Cursor<>(list.listIterator(index));
    }

    public List<E> subList(int from, int to) {
        return of(list.subList(from, to));
    }

    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }

    static class Indexed<E> extends UnmodifiableList<E> implements RandomAccess {
        Indexed(List<? extends E> list) {
            super(list);
        }
    }

    /** Reads the list directly. Wrapping the list's own iterator would double the calls for each element. */
    private static final class TableCursor<E> extends TableList.Cursor<E> {
        TableCursor(TableList<E> list) {
            super(list, 0);
        }

        public void remove() {
            throw new UnsupportedOperationException();
        }
    }

    static class Cursor<E> extends UnmodifiableCollection.Cursor<E> implements ListIterator<E> {
        private final ListIterator<E> cursor;

        Cursor(ListIterator<E> cursor) {
            super(cursor);
            this.cursor = cursor;
        }

        public boolean hasPrevious() {
            return cursor.hasPrevious();
        }

        public E previous() {
            return cursor.previous();
        }

        public int nextIndex() {
            return cursor.nextIndex();
        }

        public int previousIndex() {
            return cursor.previousIndex();
        }

        public void set(E element) {
            throw new UnsupportedOperationException();
        }

        public void add(E element) {
            throw new UnsupportedOperationException();
        }
    }
}
