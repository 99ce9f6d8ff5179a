package java.util.concurrent;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A sorted map with no nulls, which may be changed while it is being iterated. It stands on a tree map. */
public class ConcurrentSkipListMap<K, V> extends NullFreeMap<K, V>
        implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    private NavigableMap<K, V> tree;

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
        return tree.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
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
        return on(tree.descendingMap());
    }

    public ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        Objects.requireNonNull(from);
        Objects.requireNonNull(to);
        Comparator<? super K> order = comparator();
        if ((order == null ? ((Comparable<K>) from).compareTo(to) : order.compare(from, to)) > 0) {
            throw new IllegalArgumentException("inconsistent range");
        }
        return on(tree.subMap(from, fromInclusive, to, toInclusive));
    }

    public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return on(tree.headMap(Objects.requireNonNull(to), inclusive));
    }

    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return on(tree.tailMap(Objects.requireNonNull(from), inclusive));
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

    private ConcurrentNavigableMap<K, V> on(NavigableMap<K, V> part) {
        ConcurrentSkipListMap<K, V> view = new ConcurrentSkipListMap<>();
        view.tree = part;
        return view;
    }
}
