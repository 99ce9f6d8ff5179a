package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;

/** A queue with an optional bound. */
public class LinkedBlockingQueue<E> extends LinkedQueue<E> implements UnsharedQueue<E>, Serializable {
    public LinkedBlockingQueue() {
        super(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        super(capacity);
    }

    public LinkedBlockingQueue(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public int remainingCapacity() {
        return capacity - size();
    }
}
