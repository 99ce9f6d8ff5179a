package java.util;

/** A fail-fast list iterator that works through the list's indexed methods. */
final class IndexCursor<E> implements ListIterator<E> {
    private final AbstractList<E> list;
    private int position;
    private int current = -1;
    private int expected;

    IndexCursor(AbstractList<E> list, int position) {
        this.list = list;
        this.position = position;
        expected = list.modCount;
    }

    public boolean hasNext() {
        return position != list.size();
    }

    public E next() {
        Bounds.checkUnchanged(list.modCount, expected);
        if (position >= list.size()) {
            throw new NoSuchElementException();
        }
        E element = list.get(position);
        current = position++;
        return element;
    }

    public boolean hasPrevious() {
        return position != 0;
    }

    public E previous() {
        Bounds.checkUnchanged(list.modCount, expected);
        if (position == 0) {
            throw new NoSuchElementException();
        }
        E element = list.get(position - 1);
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

    private void checkCurrent() {
        if (current < 0) {
            throw new IllegalStateException();
        }
        Bounds.checkUnchanged(list.modCount, expected);
    }
}
