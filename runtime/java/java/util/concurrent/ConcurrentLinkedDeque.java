package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;

/** A deque that may be changed while it is being iterated. */
public class ConcurrentLinkedDeque<E> extends AbstractCollection<E> implements Deque<E>, Serializable {
    /** Not the superclass, since in the JDK this class is no {@code AbstractQueue}. */
    private final Deque<E> nodes = new LinkedDeque<E>(Integer.MAX_VALUE) {
    };

    public ConcurrentLinkedDeque() {
    }

    public ConcurrentLinkedDeque(Collection<? extends E> elements) {
        addAll(elements);
    }

    public int size() {
        return nodes.size();
    }

    public boolean add(E element) {
        return nodes.add(element);
    }

    public boolean addAll(Collection<? extends E> other) {
        return nodes.addAll(other);
    }

    public void addFirst(E element) {
        nodes.addFirst(element);
    }

    public void addLast(E element) {
        nodes.addLast(element);
    }

    public void push(E element) {
        nodes.push(element);
    }

    public boolean offer(E element) {
        return nodes.offer(element);
    }

    public boolean offerFirst(E element) {
        return nodes.offerFirst(element);
    }

    public boolean offerLast(E element) {
        return nodes.offerLast(element);
    }

    public E poll() {
        return nodes.poll();
    }

    public E pollFirst() {
        return nodes.pollFirst();
    }

    public E pollLast() {
        return nodes.pollLast();
    }

    public E remove() {
        return nodes.remove();
    }

    public E removeFirst() {
        return nodes.removeFirst();
    }

    public E removeLast() {
        return nodes.removeLast();
    }

    public E pop() {
        return nodes.pop();
    }

    public E peek() {
        return nodes.peek();
    }

    public E peekFirst() {
        return nodes.peekFirst();
    }

    public E peekLast() {
        return nodes.peekLast();
    }

    public E element() {
        return nodes.element();
    }

    public E getFirst() {
        return nodes.getFirst();
    }

    public E getLast() {
        return nodes.getLast();
    }

    public Iterator<E> iterator() {
        return nodes.iterator();
    }

    public Iterator<E> descendingIterator() {
        return nodes.descendingIterator();
    }

    public Spliterator<E> spliterator() {
        return nodes.spliterator();
    }

    public boolean remove(Object value) {
        return removeFirstOccurrence(value);
    }

    public boolean removeFirstOccurrence(Object value) {
        return nodes.removeFirstOccurrence(Objects.requireNonNull(value));
    }

    public boolean removeLastOccurrence(Object value) {
        return nodes.removeLastOccurrence(Objects.requireNonNull(value));
    }
}
