package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Deque;
import java.util.Objects;

/** A deque that may be changed while it is being iterated. */
public class ConcurrentLinkedDeque<E> extends LinkedDeque<E> implements Deque<E>, Serializable {
    public ConcurrentLinkedDeque() {
        super(Integer.MAX_VALUE);
    }

    public ConcurrentLinkedDeque(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public boolean remove(Object value) {
        return removeFirstOccurrence(value);
    }

    public boolean removeFirstOccurrence(Object value) {
        return super.removeFirstOccurrence(Objects.requireNonNull(value));
    }

    public boolean removeLastOccurrence(Object value) {
        return super.removeLastOccurrence(Objects.requireNonNull(value));
    }
}
