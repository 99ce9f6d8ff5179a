package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import moonbean.internal.Raw;

/** A read-only view of a collection. */
class UnmodifiableCollection<E> implements Collection<E>, Serializable {
    final Collection<E> base;

    UnmodifiableCollection(Collection<? extends E> base) {
        this.base = Raw.as(Objects.requireNonNull(base));
    }

    public int size() {
        return base.size();
    }

    public boolean isEmpty() {
        return base.isEmpty();
    }

    public boolean contains(Object value) {
        return base.contains(value);
    }

    public boolean containsAll(Collection<?> other) {
        return base.containsAll(other);
    }

    public Object[] toArray() {
        return base.toArray();
    }

    public <T> T[] toArray(T[] array) {
        return base.toArray(array);
    }

    public String toString() {
        return base.toString();
    }

    public Iterator<E> iterator() {
        return new Cursor<>(base.iterator());
    }

    public Spliterator<E> spliterator() {
        return base.spliterator();
    }

    public Stream<E> stream() {
        return base.stream();
    }

    public Stream<E> parallelStream() {
        return base.parallelStream();
    }

    public void forEach(Consumer<? super E> action) {
        base.forEach(action);
    }

    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object value) {
        throw new UnsupportedOperationException();
    }

    public boolean removeAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    public boolean retainAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }

    static class Cursor<E> implements Iterator<E> {
        private final Iterator<E> base;

        Cursor(Iterator<E> base) {
            this.base = base;
        }

        public boolean hasNext() {
            return base.hasNext();
        }

        public E next() {
            return base.next();
        }

        public void remove() {
            throw new UnsupportedOperationException();
        }
    }

    static class Sequenced<E> extends UnmodifiableCollection<E> implements SequencedCollection<E> {
        Sequenced(SequencedCollection<? extends E> base) {
            super(base);
        }

        final SequencedCollection<E> sequence() {
            return Raw.as(base);
        }

        public SequencedCollection<E> reversed() {
            return new Sequenced<>(sequence().reversed());
        }

        public E getFirst() {
            return sequence().getFirst();
        }

        public E getLast() {
            return sequence().getLast();
        }

        public E removeFirst() {
            throw new UnsupportedOperationException();
        }

        public E removeLast() {
            throw new UnsupportedOperationException();
        }
    }
}
