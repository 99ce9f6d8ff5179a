package java.util;

import java.util.function.BiConsumer;
import moonbean.internal.Raw;

/** A read-only view of a map. */
class UnmodifiableMap<K, V> extends ReadOnlyMap<K, V> {
    final Map<K, V> base;

    UnmodifiableMap(Map<? extends K, ? extends V> base) {
        this.base = Raw.as(Objects.requireNonNull(base));
    }

    public int size() {
        return base.size();
    }

    public boolean containsKey(Object key) {
        return base.containsKey(key);
    }

    public boolean containsValue(Object value) {
        return base.containsValue(value);
    }

    public V get(Object key) {
        return base.get(key);
    }

    public V getOrDefault(Object key, V fallback) {
        return base.getOrDefault(key, fallback);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        base.forEach(action);
    }

    public Set<K> keySet() {
        return new UnmodifiableSet<>(base.keySet());
    }

    public Collection<V> values() {
        return new UnmodifiableCollection<>(base.values());
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new UnmodifiableSet<>(new WrappedEntries<>(base.entrySet(), value -> {
            throw new UnsupportedOperationException();
        }));
    }

    public boolean equals(Object other) {
        return other == this || base.equals(other);
    }

    public int hashCode() {
        return base.hashCode();
    }

    public String toString() {
        return base.toString();
    }

    static class Sequenced<K, V> extends UnmodifiableMap<K, V> implements SequencedMap<K, V> {
        Sequenced(SequencedMap<? extends K, ? extends V> base) {
            super(base);
        }

        public SequencedMap<K, V> reversed() {
            return new Sequenced<>(Raw.<SequencedMap<K, V>>as(base).reversed());
        }

        public Map.Entry<K, V> pollFirstEntry() {
            throw new UnsupportedOperationException();
        }

        public Map.Entry<K, V> pollLastEntry() {
            throw new UnsupportedOperationException();
        }
    }

    static class Sorted<K, V> extends UnmodifiableMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> sorted;

        Sorted(SortedMap<K, ? extends V> sorted) {
            super(sorted);
            this.sorted = Raw.as(sorted);
        }

        public Comparator<? super K> comparator() {
            return sorted.comparator();
        }

        public K firstKey() {
            return sorted.firstKey();
        }

        public K lastKey() {
            return sorted.lastKey();
        }

        public SortedMap<K, V> subMap(K from, K to) {
            return new Sorted<>(sorted.subMap(from, to));
        }

        public SortedMap<K, V> headMap(K to) {
            return new Sorted<>(sorted.headMap(to));
        }

        public SortedMap<K, V> tailMap(K from) {
            return new Sorted<>(sorted.tailMap(from));
        }
    }

    static final class Navigable<K, V> extends Sorted<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> navigable;

        Navigable(NavigableMap<K, ? extends V> navigable) {
            super(navigable);
            this.navigable = Raw.as(navigable);
        }

        public K lowerKey(K key) {
            return navigable.lowerKey(key);
        }

        public K floorKey(K key) {
            return navigable.floorKey(key);
        }

        public K ceilingKey(K key) {
            return navigable.ceilingKey(key);
        }

        public K higherKey(K key) {
            return navigable.higherKey(key);
        }

        public Map.Entry<K, V> lowerEntry(K key) {
            return frozen(navigable.lowerEntry(key));
        }

        public Map.Entry<K, V> floorEntry(K key) {
            return frozen(navigable.floorEntry(key));
        }

        public Map.Entry<K, V> ceilingEntry(K key) {
            return frozen(navigable.ceilingEntry(key));
        }

        public Map.Entry<K, V> higherEntry(K key) {
            return frozen(navigable.higherEntry(key));
        }

        public Map.Entry<K, V> firstEntry() {
            return frozen(navigable.firstEntry());
        }

        public Map.Entry<K, V> lastEntry() {
            return frozen(navigable.lastEntry());
        }

        public Map.Entry<K, V> pollFirstEntry() {
            throw new UnsupportedOperationException();
        }

        public Map.Entry<K, V> pollLastEntry() {
            throw new UnsupportedOperationException();
        }

        public SequencedSet<K> sequencedKeySet() {
            return new UnmodifiableSet.Sequenced<>(navigable.navigableKeySet());
        }

        public SequencedCollection<V> sequencedValues() {
            return new UnmodifiableCollection.Sequenced<>(navigable.sequencedValues());
        }

        public SequencedSet<Map.Entry<K, V>> sequencedEntrySet() {
            return new UnmodifiableSet.Sequenced<>(NavigableMap.super.sequencedEntrySet());
        }

        public NavigableSet<K> navigableKeySet() {
            return new UnmodifiableSet.Navigable<>(navigable.navigableKeySet());
        }

        public NavigableSet<K> descendingKeySet() {
            return new UnmodifiableSet.Navigable<>(navigable.descendingKeySet());
        }

        public NavigableMap<K, V> descendingMap() {
            return new Navigable<>(navigable.descendingMap());
        }

        public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
            return new Navigable<>(navigable.subMap(from, fromInclusive, to, toInclusive));
        }

        public NavigableMap<K, V> headMap(K to, boolean inclusive) {
            return new Navigable<>(navigable.headMap(to, inclusive));
        }

        public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
            return new Navigable<>(navigable.tailMap(from, inclusive));
        }

        private Map.Entry<K, V> frozen(Map.Entry<K, V> entry) {
            return entry == null ? null : new AbstractMap.SimpleImmutableEntry<>(entry);
        }
    }
}
