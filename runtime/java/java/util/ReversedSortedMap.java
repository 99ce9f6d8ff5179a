package java.util;

/** A sorted map that has no descending view of its own, seen backwards between optional bounds. */
final class ReversedSortedMap<K, V> extends AbstractMap<K, V> implements SortedMap<K, V> {
    private final SortedMap<K, V> base;
    private final KeyRange<K> range;

    ReversedSortedMap(SortedMap<K, V> base) {
        this(base, new KeyRange<>(base.comparator()));
    }

    private ReversedSortedMap(SortedMap<K, V> base, KeyRange<K> range) {
        this.base = base;
        this.range = range;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new AbstractSet<Map.Entry<K, V>>() {
            public int size() {
                return range.isWhole() ? base.size() : Elements.count(iterator());
            }

            public Iterator<Map.Entry<K, V>> iterator() {
                ArrayList<Map.Entry<K, V>> entries = new ArrayList<>();
                for (Map.Entry<K, V> entry : base.entrySet()) {
                    if (range.contains(entry.getKey())) {
                        entries.add(entry);
                    }
                }
                return new BackwardCursor<>(entries, entry -> base.remove(entry.getKey()));
            }
        };
    }

    public boolean containsKey(Object key) {
        return range.contains(key) && base.containsKey(key);
    }

    public V get(Object key) {
        return range.contains(key) ? base.get(key) : null;
    }

    public V put(K key, V value) {
        range.require(key);
        return base.put(key, value);
    }

    public V remove(Object key) {
        return range.contains(key) ? base.remove(key) : null;
    }

    public Comparator<? super K> comparator() {
        return Collections.reverseOrder(base.comparator());
    }

    public K firstKey() {
        return range.isWhole() ? base.lastKey() : keySet().iterator().next();
    }

    public K lastKey() {
        return range.isWhole() ? base.firstKey() : new ArrayList<>(keySet()).getLast();
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return new ReversedSortedMap<>(base, range.between(to, false, from, true));
    }

    public SortedMap<K, V> headMap(K to) {
        return new ReversedSortedMap<>(base, range.above(to, false));
    }

    public SortedMap<K, V> tailMap(K from) {
        return new ReversedSortedMap<>(base, range.below(from, true));
    }

    public SortedMap<K, V> reversed() {
        return range.isWhole() ? base : new ReversedSortedMap<>(this);
    }
}
