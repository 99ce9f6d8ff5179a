package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;

/** A bounded queue in a ring of nodes, which may be changed while it is being iterated. */
abstract class LinkedQueue<E> extends AbstractQueue<E> {
    final Node<E> ring = new Node<>(null);
    final int capacity;
    private int size;

    LinkedQueue(int capacity) {
        if (capacity <= 0) {
            throw new IllegalArgumentException();
        }
        this.capacity = capacity;
        ring.next = ring;
        ring.previous = ring;
    }

    public int size() {
        return size;
    }

    public boolean offer(E element) {
        return linkBefore(ring, element);
    }

    public E poll() {
        return unlink(ring.next);
    }

    public E peek() {
        return ring.next.element;
    }

    public Iterator<E> iterator() {
        return new Cursor(true);
    }

    public Spliterator<E> spliterator() {
        int characteristics = Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.CONCURRENT;
        return Spliterators.spliterator(this, characteristics);
    }

    /** Looks for a null before it adds anything. */
    final boolean addAllOrNone(Collection<? extends E> other) {
        other.forEach(Objects::requireNonNull);
        return super.addAll(other);
    }

    final boolean linkBefore(Node<E> successor, E element) {
        Node<E> node = new Node<>(Objects.requireNonNull(element));
        if (size == capacity) {
            return false;
        }
        node.previous = successor.previous;
        node.next = successor;
        node.previous.next = node;
        successor.previous = node;
        size++;
        return true;
    }

    /** Returns the element, or null for a node that has none. The node keeps its links, for the iterators on it. */
    final E unlink(Node<E> node) {
        E element = node.element;
        if (element != null) {
            node.element = null;
            node.previous.next = node.next;
            node.next.previous = node.previous;
            size--;
        }
        return element;
    }

    static final class Node<E> {
        /** Null in the ring's own node, and once removed. */
        E element;
        Node<E> previous;
        Node<E> next;

        Node(E element) {
            this.element = element;
        }
    }

    final class Cursor implements Iterator<E> {
        private final boolean forwards;
        private Node<E> upcoming = ring;
        private E upcomingElement;
        private Node<E> current;

        Cursor(boolean forwards) {
            this.forwards = forwards;
            advance();
        }

        public boolean hasNext() {
            return upcomingElement != null;
        }

        public E next() {
            E element = upcomingElement;
            if (element == null) {
                throw new NoSuchElementException();
            }
            current = upcoming;
            advance();
            return element;
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            unlink(current);
            current = null;
        }

        /** From a removed node, it first backs up to one that is still in the ring. */
        private void advance() {
            Node<E> node = upcoming;
            while (node.element == null && node != ring) {
                node = forwards ? node.previous : node.next;
            }
            upcoming = forwards ? node.next : node.previous;
            upcomingElement = upcoming.element;
        }
    }
}
