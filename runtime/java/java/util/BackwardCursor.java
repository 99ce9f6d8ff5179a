package java.util;

import java.util.function.Consumer;

/** Walks a copy of a collection backwards, and passes removals on to the original. */
final class BackwardCursor<E> implements Iterator<E> {
    private final ArrayList<E> copy;
    private final Consumer<E> remover;
    private int position;
    private boolean removable;

    BackwardCursor(ArrayList<E> copy, Consumer<E> remover) {
        this.copy = copy;
        this.remover = remover;
        position = copy.size();
    }

    public boolean hasNext() {
        return position > 0;
    }

    public E next() {
        if (position == 0) {
            throw new NoSuchElementException();
        }
        removable = true;
        return copy.get(--position);
    }

    public void remove() {
        if (!removable) {
            throw new IllegalStateException();
        }
        removable = false;
        remover.accept(copy.get(position));
    }
}
