package java.util;

/** A queue built on {@code offer}, {@code poll} and {@code peek}. */
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {
    }

    public boolean add(E element) {
        if (!offer(element)) {
            throw new IllegalStateException("Queue full");
        }
        return true;
    }

    public E remove() {
        return Elements.present(poll());
    }

    public E element() {
        return Elements.present(peek());
    }

    public void clear() {
        E head = poll();
        while (head != null) {
            head = poll();
        }
    }

    public boolean addAll(Collection<? extends E> other) {
        if (other == this) {
            throw new IllegalArgumentException();
        }
        return super.addAll(other);
    }
}
