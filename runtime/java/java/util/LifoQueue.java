package java.util;

import java.io.Serializable;

/** A deque as a queue that hands out its newest element. */
final class LifoQueue<E> extends AbstractQueue<E> implements Serializable {
    private final Deque<E> base;

    LifoQueue(Deque<E> base) {
        this.base = Objects.requireNonNull(base);
    }

    public int size() {
        return base.size();
    }

    public Iterator<E> iterator() {
        return base.iterator();
    }

    public boolean add(E element) {
        base.addFirst(element);
        return true;
    }

    public boolean offer(E element) {
        return base.offerFirst(element);
    }

    public E poll() {
        return base.pollFirst();
    }

    public E remove() {
        return base.removeFirst();
    }

    public E peek() {
        return base.peekFirst();
    }

    public E element() {
        return base.getFirst();
    }

    public void clear() {
        base.clear();
    }
}
