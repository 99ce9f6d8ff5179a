package java.util.concurrent;

import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** A {@link LinkedQueue} that is open at both ends. */
abstract class LinkedDeque<E> extends LinkedQueue<E> implements Deque<E> {
    LinkedDeque(int capacity) {
        super(capacity);
    }

    public boolean add(E element) {
        addLast(element);
        return true;
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAllOrNone(other);
    }

    public void addFirst(E element) {
        requireRoom(offerFirst(element));
    }

    public void addLast(E element) {
        requireRoom(offerLast(element));
    }

    public void push(E element) {
        addFirst(element);
    }

    public boolean offerFirst(E element) {
        return linkBefore(ring.next, element);
    }

    public boolean offerLast(E element) {
        return linkBefore(ring, element);
    }

    public E pollFirst() {
        return unlink(ring.next);
    }

    public E pollLast() {
        return unlink(ring.previous);
    }

    public E removeFirst() {
        return present(pollFirst());
    }

    public E removeLast() {
        return present(pollLast());
    }

    public E pop() {
        return removeFirst();
    }

    public E peekFirst() {
        return ring.next.element;
    }

    public E peekLast() {
        return ring.previous.element;
    }

    public E getFirst() {
        return present(peekFirst());
    }

    public E getLast() {
        return present(peekLast());
    }

    public boolean removeFirstOccurrence(Object value) {
        return super.remove(value);
    }

    public boolean removeLastOccurrence(Object value) {
        for (Node<E> node = ring.previous; node != ring; node = node.previous) {
            if (value != null && value.equals(node.element)) {
                unlink(node);
                return true;
            }
        }
        return false;
    }

    public Iterator<E> descendingIterator() {
        return new Cursor(false);
    }

    private static void requireRoom(boolean added) {
        if (!added) {
            throw new IllegalStateException("Deque full");
        }
    }

    private static <E> E present(E element) {
        if (element == null) {
            throw new NoSuchElementException();
        }
        return element;
    }
}
