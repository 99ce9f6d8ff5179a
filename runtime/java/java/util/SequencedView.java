package java.util;

import java.util.function.Supplier;

/** The keys, values or entries of a sequenced map, as a sequenced collection. */
class SequencedView<E> extends AbstractCollection<E> implements SequencedCollection<E> {
    final Collection<E> base;
    private final Supplier<SequencedCollection<E>> opposite;

    SequencedView(Collection<E> base, Supplier<SequencedCollection<E>> opposite) {
        this.base = base;
        this.opposite = opposite;
    }

    public int size() {
        return base.size();
    }

    public Iterator<E> iterator() {
        return base.iterator();
    }

    public boolean contains(Object value) {
        return base.contains(value);
    }

    public boolean remove(Object value) {
        return base.remove(value);
    }

    public void clear() {
        base.clear();
    }

    public SequencedCollection<E> reversed() {
        return opposite.get();
    }

    static class OfSet<E> extends SequencedView<E> implements SequencedSet<E> {
        OfSet(Set<E> base, Supplier<SequencedCollection<E>> opposite) {
            super(base, opposite);
        }

        public SequencedSet<E> reversed() {
            return (SequencedSet<E>) super.reversed();
        }

        public boolean removeAll(Collection<?> other) {
            return base.removeAll(other);
        }

        public boolean equals(Object other) {
            return other == this || base.equals(other);
        }

        public int hashCode() {
            return base.hashCode();
        }
    }
}
