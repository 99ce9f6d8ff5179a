package java.util;

/** Walks a list iterator backwards. */
final class DescendingCursor<E> implements Iterator<E> {
    private final ListIterator<E> base;

    DescendingCursor(ListIterator<E> base) {
        this.base = base;
    }

    public boolean hasNext() {
        return base.hasPrevious();
    }

    public E next() {
        return base.previous();
    }

    public void remove() {
        base.remove();
    }
}
