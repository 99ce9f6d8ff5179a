package java.util;

/** A set kept in the order of its elements. */
public interface SortedSet<E> extends Set<E>, SequencedSet<E> {
    Comparator<? super E> comparator();

    SortedSet<E> subSet(E from, E to);

    SortedSet<E> headSet(E to);

    SortedSet<E> tailSet(E from);

    E first();

    E last();

    default Spliterator<E> spliterator() {
        return new SortedSpliterator<>(Spliterators.spliterator(this, SortedSpliterator.TRAITS), comparator());
    }

    default void addFirst(E element) {
        throw new UnsupportedOperationException();
    }

    default void addLast(E element) {
        throw new UnsupportedOperationException();
    }

    default E getFirst() {
        return first();
    }

    default E getLast() {
        return last();
    }

    default E removeFirst() {
        E element = first();
        remove(element);
        return element;
    }

    default E removeLast() {
        E element = last();
        remove(element);
        return element;
    }

    default SortedSet<E> reversed() {
        return new ReversedSortedSet<>(this);
    }
}
