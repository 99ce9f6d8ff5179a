package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/** A priority queue whose iterators walk a copy. */
public class PriorityBlockingQueue<E> extends AbstractQueue<E> implements UnsharedQueue<E>, Serializable {
    private final PriorityQueue<E> heap;

    public PriorityBlockingQueue() {
        heap = new PriorityQueue<>();
    }

    public PriorityBlockingQueue(int initialCapacity) {
        heap = new PriorityQueue<>(initialCapacity);
    }

    public PriorityBlockingQueue(int initialCapacity, Comparator<? super E> comparator) {
        heap = new PriorityQueue<>(initialCapacity, comparator);
    }

    public PriorityBlockingQueue(Collection<? extends E> elements) {
        Collection<? extends E> source = elements;
        if (elements instanceof PriorityBlockingQueue<? extends E> other) {
            source = other.heap;
        }
        heap = new PriorityQueue<E>(source);
    }

    public Comparator<? super E> comparator() {
        return heap.comparator();
    }

    public int size() {
        return heap.size();
    }

    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }

    public boolean offer(E element) {
        return heap.offer(element);
    }

    public boolean offer(E element, long timeout, TimeUnit unit) {
        return offer(element);
    }

    public void put(E element) {
        offer(element);
    }

    public E poll() {
        return heap.poll();
    }

    public E peek() {
        return heap.peek();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return heap.removeIf(filter);
    }

    public boolean removeAll(Collection<?> other) {
        return heap.removeAll(other);
    }

    public boolean retainAll(Collection<?> other) {
        return heap.retainAll(other);
    }

    public Iterator<E> iterator() {
        Iterator<E> copy = new ArrayList<>(heap).iterator();
        return new WeakCursor<>(() -> copy.hasNext() ? copy.next() : null, this::removeSame);
    }

    private void removeSame(E element) {
        for (Iterator<E> cursor = heap.iterator(); cursor.hasNext(); ) {
            if (cursor.next() == element) {
                cursor.remove();
                return;
            }
        }
    }
}
