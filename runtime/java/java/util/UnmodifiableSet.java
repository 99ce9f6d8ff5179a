package java.util;

import moonbean.internal.Raw;

/** A read-only view of a set. */
class UnmodifiableSet<E> extends UnmodifiableCollection<E> implements Set<E> {
    UnmodifiableSet(Set<? extends E> base) {
        super(base);
    }

    public boolean equals(Object other) {
        return other == this || base.equals(other);
    }

    public int hashCode() {
        return base.hashCode();
    }

    static final class Sequenced<E> extends UnmodifiableCollection.Sequenced<E> implements SequencedSet<E> {
        Sequenced(SequencedSet<? extends E> base) {
            super(base);
        }

        public SequencedSet<E> reversed() {
            return new UnmodifiableSet.Sequenced<>(Raw.<SequencedSet<E>>as(base).reversed());
        }

        public boolean equals(Object other) {
            return other == this || base.equals(other);
        }

        public int hashCode() {
            return base.hashCode();
        }
    }

    static class Sorted<E> extends UnmodifiableSet<E> implements SortedSet<E> {
        private final SortedSet<E> sorted;

        Sorted(SortedSet<E> sorted) {
            super(sorted);
            this.sorted = sorted;
        }

        public Comparator<? super E> comparator() {
            return sorted.comparator();
        }

        public E first() {
            return sorted.first();
        }

        public E last() {
            return sorted.last();
        }

        public SortedSet<E> subSet(E from, E to) {
            return new Sorted<>(sorted.subSet(from, to));
        }

        public SortedSet<E> headSet(E to) {
            return new Sorted<>(sorted.headSet(to));
        }

        public SortedSet<E> tailSet(E from) {
            return new Sorted<>(sorted.tailSet(from));
        }
    }

    static final class Navigable<E> extends Sorted<E> implements NavigableSet<E> {
        private final NavigableSet<E> navigable;

        Navigable(NavigableSet<E> navigable) {
            super(navigable);
            this.navigable = navigable;
        }

        public E lower(E value) {
            return navigable.lower(value);
        }

        public E floor(E value) {
            return navigable.floor(value);
        }

        public E ceiling(E value) {
            return navigable.ceiling(value);
        }

        public E higher(E value) {
            return navigable.higher(value);
        }

        public E pollFirst() {
            throw new UnsupportedOperationException();
        }

        public E pollLast() {
            throw new UnsupportedOperationException();
        }

        public Iterator<E> descendingIterator() {
            return descendingSet().iterator();
        }

        public NavigableSet<E> descendingSet() {
            return new Navigable<>(navigable.descendingSet());
        }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return new Navigable<>(navigable.subSet(from, fromInclusive, to, toInclusive));
        }

        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new Navigable<>(navigable.headSet(to, inclusive));
        }

        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new Navigable<>(navigable.tailSet(from, inclusive));
        }
    }
}
