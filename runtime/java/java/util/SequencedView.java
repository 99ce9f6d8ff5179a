package java.util;

import java.util.function.Supplier;

/** The keys, values or entries of a sequenced map, as a sequenced collection. */
class SequencedView<E> extends ForwardingCollection<E> implements SequencedCollection<E> {
    private final Supplier<SequencedCollection<E>> opposite;

    SequencedView(Collection<E> base, Supplier<SequencedCollection<E>> opposite) {
        super(base);
        this.opposite = opposite;
    }

    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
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

        public boolean equals(Object other) {
            return other == this || base.equals(other);
        }

        public int hashCode() {
            return base.hashCode();
        }
    }

    /** Its ends are copies of the entries, as the map's own are. */
    static final class OfEntries<K, V> extends OfSet<Map.Entry<K, V>> {
        private final SequencedMap<K, V> map;

        OfEntries(SequencedMap<K, V> map) {
            super(map.entrySet(), () -> map.reversed().sequencedEntrySet());
            this.map = map;
        }

        public Map.Entry<K, V> getFirst() {
            return Elements.present(map.firstEntry());
        }

        public Map.Entry<K, V> getLast() {
            return Elements.present(map.lastEntry());
        }

        public Map.Entry<K, V> removeFirst() {
            return Elements.present(map.pollFirstEntry());
        }

        public Map.Entry<K, V> removeLast() {
            return Elements.present(map.pollLastEntry());
        }
    }
}
