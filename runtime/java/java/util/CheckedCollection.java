package java.util;

import java.io.Serializable;

/** A view of a collection that refuses an element of the wrong class. */
class CheckedCollection<E> extends ForwardingCollection<E> implements Serializable {
    final Class<E> type;

    CheckedCollection(Collection<E> base, Class<E> type) {
        super(Objects.requireNonNull(base, "c"));
        this.type = Objects.requireNonNull(type, "type");
    }

    static <E> E check(E value, Class<E> type, String role, String container) {
        if (value != null && !type.isInstance(value)) {
            throw new ClassCastException("Attempt to insert " + value.getClass() + " " + role + " into " + container
                    + " with " + role + " type " + type);
        }
        return value;
    }

    public boolean add(E element) {
        return base.add(checked(element));
    }

    public boolean addAll(Collection<? extends E> other) {
        return base.addAll(checkedCopy(other));
    }

    final E checked(E element) {
        return check(element, type, "element", "collection");
    }

    final List<E> checkedCopy(Collection<? extends E> elements) {
        ArrayList<E> copy = new ArrayList<>(elements);
        copy.forEach(this::checked);
        return copy;
    }

    static final class OfSet<E> extends CheckedCollection<E> implements Set<E> {
        OfSet(Set<E> base, Class<E> type) {
            super(base, type);
        }

        public boolean equals(Object other) {
            return other == this || base.equals(other);
        }

        public int hashCode() {
            return base.hashCode();
        }
    }

    static final class OfQueue<E> extends CheckedCollection<E> implements Queue<E> {
        private final Queue<E> queue;

        OfQueue(Queue<E> queue, Class<E> type) {
            super(queue, type);
            this.queue = queue;
        }

        public boolean offer(E element) {
            return queue.offer(checked(element));
        }

        public E remove() {
            return queue.remove();
        }

        public E poll() {
            return queue.poll();
        }

        public E element() {
            return queue.element();
        }

        public E peek() {
            return queue.peek();
        }
    }
}
