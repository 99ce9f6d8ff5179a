package java.util.concurrent;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An iterator that never fails fast. It reads one element ahead, so {@code hasNext} keeps its word. */
class WeakCursor<E> implements Iterator<E> {
    private final Supplier<E> source;
    private final Consumer<E> remover;
    private E upcoming;
    private E current;

    /** The source gives null at the end. */
    WeakCursor(Supplier<E> source, Consumer<E> remover) {
        this.source = source;
        this.remover = remover;
        upcoming = source.get();
    }

    public boolean hasNext() {
        return upcoming != null;
    }

    public E next() {
        if (upcoming == null) {
            throw new NoSuchElementException();
        }
        current = upcoming;
        upcoming = source.get();
        return current;
    }

    public void remove() {
        if (current == null) {
            throw new IllegalStateException();
        }
        remover.accept(current);
        current = null;
    }
}
