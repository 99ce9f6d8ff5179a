package java.util.concurrent;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.SkipListRange.Bound;
import java.util.function.Supplier;

/** A sorted map with no nulls, which may be changed while it is being iterated. It stands on a tree map. */
public class ConcurrentSkipListMap<K, V> extends NullFreeMap<K, V>
        implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    private NavigableMap<K, V> tree;
    /** Null when this is no view. */
    private SkipListRange<K, V> range;

    public ConcurrentSkipListMap() {
        tree = new TreeMap<>();
    }

    public ConcurrentSkipListMap(Comparator<? super K> comparator) {
        tree = new TreeMap<>(comparator);
    }

    public ConcurrentSkipListMap(Map<? extends K, ? extends V> other) {
        this();
        putAll(other);
    }

    public ConcurrentSkipListMap(SortedMap<K, ? extends V> other) {
        this(other.comparator());
        putAll(other);
    }

    public Comparator<? super K> comparator() {
        return tree.comparator();
    }

    public int size() {
        return tree.size();
    }

    public boolean isEmpty() {
        return tree.isEmpty();
    }

    public V get(Object key) {
        return tree.get(Objects.requireNonNull(key));
    }

    public V put(K key, V value) {
        return tree.put(inRange(key), Objects.requireNonNull(value));
    }

    public V putIfAbsent(K key, V value) {
        return super.putIfAbsent(inRange(key), value);
    }

    public V replace(K key, V value) {
        return super.replace(inRange(key), value);
    }

    public boolean replace(K key, V oldValue, V newValue) {
        return super.replace(inRange(key), oldValue, newValue);
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new Entries() {
            public boolean contains(Object value) {
                return value instanceof Map.Entry<?, ?> entry && containsKey(entry.getKey()) && super.contains(value);
            }
        };
    }

    public V remove(Object key) {
        return tree.remove(Objects.requireNonNull(key));
    }

    public void clear() {
        tree.clear();
    }

    public K firstKey() {
        return tree.firstKey();
    }

    public K lastKey() {
        return tree.lastKey();
    }

    public Map.Entry<K, V> firstEntry() {
        return tree.firstEntry();
    }

    public Map.Entry<K, V> lastEntry() {
        return tree.lastEntry();
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return tree.pollFirstEntry();
    }

    public Map.Entry<K, V> pollLastEntry() {
        return tree.pollLastEntry();
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return tree.lowerEntry(Objects.requireNonNull(key));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return tree.floorEntry(Objects.requireNonNull(key));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return tree.ceilingEntry(Objects.requireNonNull(key));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return tree.higherEntry(Objects.requireNonNull(key));
    }

    public K lowerKey(K key) {
        return keyOf(lowerEntry(key));
    }

    public K floorKey(K key) {
        return keyOf(floorEntry(key));
    }

    public K ceilingKey(K key) {
        return keyOf(ceilingEntry(key));
    }

    public K higherKey(K key) {
        return keyOf(higherEntry(key));
    }

    public NavigableSet<K> keySet() {
        return new SkipListKeys<>(this);
    }

    public NavigableSet<K> navigableKeySet() {
        return keySet();
    }

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().keySet();
    }

    public ConcurrentNavigableMap<K, V> descendingMap() {
        return on(range().reversed());
    }

    public ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return on(range().narrow(new Bound<>(from, fromInclusive), new Bound<>(to, toInclusive)));
    }

    public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return on(range().narrow(null, new Bound<>(to, inclusive)));
    }

    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return on(range().narrow(new Bound<>(from, inclusive), null));
    }

    public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    public ConcurrentNavigableMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    public ConcurrentNavigableMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    public ConcurrentSkipListMap<K, V> clone() {
        return new ConcurrentSkipListMap<>(this);
    }

    Supplier<Map.Entry<K, V>> walk() {
        return new Supplier<Map.Entry<K, V>>() {
            private Map.Entry<K, V> entry;

            public Map.Entry<K, V> get() {
                entry = entry == null ? tree.firstEntry() : tree.higherEntry(entry.getKey());
                return entry;
            }
        };
    }

    private SkipListRange<K, V> range() {
        return range == null ? new SkipListRange<>(tree) : range;
    }

    private K inRange(K key) {
        Objects.requireNonNull(key);
        if (range != null) {
            range.require(key);
        }
        return key;
    }

    private ConcurrentNavigableMap<K, V> on(SkipListRange<K, V> part) {
        ConcurrentSkipListMap<K, V> view = new ConcurrentSkipListMap<>();
        view.tree = part.view();
        view.range = part;
        return view;
    }
}
