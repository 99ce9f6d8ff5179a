package moonbean.internal;

import java.util.Iterator;

/**
 * How a stream or a spliterator reads a collection. Unlike an iterator, it goes on after the collection has changed,
 * and complains only when it is asked to. Each {@code next} comes after one {@code hasNext} that was true.
 */
public interface Walk<E> extends Iterator<E> {
    /** Throws ConcurrentModificationException if the collection has changed. */
    default void check() {
    }
}
