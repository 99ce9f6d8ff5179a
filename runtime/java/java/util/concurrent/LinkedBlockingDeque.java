package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import moonbean.internal.Waits;

/** A deque with an optional bound. */
public class LinkedBlockingDeque<E> extends LinkedDeque<E> implements BlockingDeque<E>, UnsharedQueue<E>, Serializable {
    public LinkedBlockingDeque() {
        super(Integer.MAX_VALUE);
    }

    public LinkedBlockingDeque(int capacity) {
        super(capacity);
    }

    public LinkedBlockingDeque(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public int remainingCapacity() {
        return capacity - size();
    }

    public void putFirst(E element) throws InterruptedException {
        Waits.requireProgress(offerFirst(element));
    }

    public void putLast(E element) throws InterruptedException {
        Waits.requireProgress(offerLast(element));
    }

    public boolean offerFirst(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return offerFirst(element);
    }

    public boolean offerLast(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return offerLast(element);
    }

    public E takeFirst() throws InterruptedException {
        Waits.requireProgress(!isEmpty());
        return pollFirst();
    }

    public E takeLast() throws InterruptedException {
        Waits.requireProgress(!isEmpty());
        return pollLast();
    }

    public E pollFirst(long timeout, TimeUnit unit) throws InterruptedException {
        return pollFirst();
    }

    public E pollLast(long timeout, TimeUnit unit) throws InterruptedException {
        return pollLast();
    }
}
