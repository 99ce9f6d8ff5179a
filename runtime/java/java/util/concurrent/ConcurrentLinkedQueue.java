package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Queue;

/** A queue that may be changed while it is being iterated. */
public class ConcurrentLinkedQueue<E> extends LinkedQueue<E> implements Queue<E>, Serializable {
    public ConcurrentLinkedQueue() {
        super(Integer.MAX_VALUE);
    }

    public ConcurrentLinkedQueue(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAllOrNone(other);
    }
}
