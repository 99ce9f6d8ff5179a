package java.util;

/** A list built on {@code get} and {@code size}. */
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected transient int modCount;

    protected AbstractList() {
    }

    public abstract E get(int index);

    public boolean add(E element) {
        add(size(), element);
        return true;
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

    public int indexOf(Object value) {
        return Elements.indexOf(listIterator(), value);
    }

    public int lastIndexOf(Object value) {
        ListIterator<E> cursor = listIterator(size());
        while (cursor.hasPrevious()) {
            if (Elements.matches(value, cursor.previous())) {
                return cursor.nextIndex();
            }
        }
        return -1;
    }

    public void clear() {
        removeRange(0, size());
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        Bounds.checkPosition(index, size());
        int position = index;
        for (E element : other) {
            add(position++, element);
        }
        return position != index;
    }

    public Iterator<E> iterator() {
        return new IndexCursor.Explaining<>(this, 0);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        Bounds.checkPosition(index, size());
        return new IndexCursor.Explaining<>(this, index);
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size());
        return SubList.of(this, null, from, to - from);
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof List<?> list)) {
            return false;
        }
        Iterator<?> ours = cursorToCompare(this);
        Iterator<?> theirs = cursorToCompare(list);
        while (ours.hasNext()) {
            if (!theirs.hasNext() || !Elements.matches(ours.next(), theirs.next())) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    Iterator<?> cursorToCompare(List<?> list) {
        return list.listIterator();
    }

    public int hashCode() {
        int hash = 1;
        for (E element : this) {
            hash = 31 * hash + Objects.hashCode(element);
        }
        return hash;
    }

    protected void removeRange(int from, int to) {
        ListIterator<E> cursor = listIterator(from);
        for (int i = from; i < to; i++) {
            Elements.take(cursor);
        }
    }
}
