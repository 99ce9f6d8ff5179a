package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;

/** A queue with a bound. */
public class ArrayBlockingQueue<E> extends LinkedQueue<E> implements UnsharedQueue<E>, Serializable {
    public ArrayBlockingQueue(int capacity) {
        super(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean fair) {
        super(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> elements) {
        super(capacity);
        if (elements.size() > capacity) {
            throw new IllegalArgumentException();
        }
        addAll(elements);
    }

    public int remainingCapacity() {
        return capacity - size();
    }
}
