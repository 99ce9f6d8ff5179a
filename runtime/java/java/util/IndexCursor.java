package java.util;

/** A fail-fast list iterator that works through the list's indexed methods. */
class IndexCursor<E> implements ListIterator<E> {
    final AbstractList<E> list;
    private int position;
    private int current = -1;
    private int expected;
    /** The last position that {@code hasNext} found inside the list, where {@code next} need not ask for the size. */
    private int confirmed = -1;

    IndexCursor(AbstractList<E> list, int position) {
        this.list = list;
        this.position = position;
        expected = list.modCount;
    }

    public boolean hasNext() {
        int size = count();
        confirmed = position < size ? position : -1;
        return position != size;
    }

    public E next() {
        Bounds.checkUnchanged(list.modCount, expected);
        if (position != confirmed && position >= count()) {
            throw pastEnd(position);
        }
        E element = elementAt(position);
        confirmed = -1;
        current = position++;
        return element;
    }

    public boolean hasPrevious() {
        return position != 0;
    }

    public E previous() {
        Bounds.checkUnchanged(list.modCount, expected);
        if (position == 0) {
            throw pastEnd(-1);
        }
        E element = elementAt(position - 1);
        current = --position;
        return element;
    }

    public int nextIndex() {
        return position;
    }

    public int previousIndex() {
        return position - 1;
    }

    public void remove() {
        checkCurrent();
        list.remove(current);
        position = current;
        current = -1;
        expected = list.modCount;
    }

    public void set(E element) {
        checkCurrent();
        list.set(current, element);
        expected = list.modCount;
    }

    public void add(E element) {
        Bounds.checkUnchanged(list.modCount, expected);
        list.add(position, element);
        position++;
        current = -1;
        expected = list.modCount;
    }

    int count() {
        return list.size();
    }

    E elementAt(int index) {
        return list.get(index);
    }

    NoSuchElementException pastEnd(int index) {
        return new NoSuchElementException();
    }

    private void checkCurrent() {
        Bounds.checkCurrent(current >= 0);
        Bounds.checkUnchanged(list.modCount, expected);
    }

    /** The cursor of {@link AbstractList} itself, which gives the list's own complaint as the cause. */
    static final class Explaining<E> extends IndexCursor<E> {
        Explaining(AbstractList<E> list, int position) {
            super(list, position);
        }

        NoSuchElementException pastEnd(int index) {
            try {
                list.get(index);
            } catch (IndexOutOfBoundsException cause) {
                return new NoSuchElementException(cause);
            }
            return super.pastEnd(index);
        }
    }
}
