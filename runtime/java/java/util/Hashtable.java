package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import moonbean.internal.Core;
import moonbean.internal.Raw;

/** A hash map that refuses null keys and values. */
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    private HashtableBuckets<K, V> table;

    public Hashtable() {
        this(11, 0.75f);
    }

    public Hashtable(int initialCapacity) {
        this(initialCapacity, 0.75f);
    }

    public Hashtable(int initialCapacity, float loadFactor) {
        if (initialCapacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + initialCapacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        }
        table = new HashtableBuckets<>(Math.max(initialCapacity, 1), loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> other) {
        this(Math.max(2 * other.size(), 11), 0.75f);
        putAll(other);
    }

    public int size() {
        return table.size;
    }

    public boolean isEmpty() {
        return table.size == 0;
    }

    public boolean containsKey(Object key) {
        return table.containsKey(key);
    }

    public boolean contains(Object value) {
        return table.containsValue(value);
    }

    public boolean containsValue(Object value) {
        return contains(value);
    }

    public V get(Object key) {
        return table.get(Objects.requireNonNull(key));
    }

    public V put(K key, V value) {
        return table.put(key, Objects.requireNonNull(value));
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        other.forEach(this::put);
    }

    public V putIfAbsent(K key, V value) {
        return table.putIfAbsent(key, Objects.requireNonNull(value));
    }

    public V remove(Object key) {
        return table.remove(Objects.requireNonNull(key));
    }

    public boolean remove(Object key, Object value) {
        return table.remove(Objects.requireNonNull(key), Objects.requireNonNull(value));
    }

    public V replace(K key, V value) {
        return table.replace(Objects.requireNonNull(key), Objects.requireNonNull(value));
    }

    public boolean replace(K key, V oldValue, V newValue) {
        Objects.requireNonNull(key);
        return table.replace(key, Objects.requireNonNull(oldValue), Objects.requireNonNull(newValue));
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return table.computeIfAbsent(Objects.requireNonNull(key), function);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return table.computeIfPresent(Objects.requireNonNull(key), function);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return table.compute(Objects.requireNonNull(key), function);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return compute(key, (same, old) -> old == null ? value : function.apply(old, value));
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        visitUpwards(action);
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        visitUpwards((key, value) -> table.put(key, Objects.requireNonNull(function.apply(key, value))));
    }

    public void clear() {
        table.clear();
    }

    public Set<K> keySet() {
        return table.keySet();
    }

    public Collection<V> values() {
        return table.values();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return table.entrySet();
    }

    public Enumeration<K> keys() {
        return enumerate(MapViews.KEYS);
    }

    public Enumeration<V> elements() {
        return enumerate(MapViews.VALUES);
    }

    public boolean equals(Object other) {
        return other == this || table.equals(other);
    }

    public int hashCode() {
        return table.hashCode();
    }

    public String toString() {
        return MapViews.describe(this);
    }

    public Object clone() {
        Hashtable<K, V> copy = Core.copyObject(this);
        copy.table = Raw.as(table.clone());
        return copy;
    }

    protected void rehash() {
        table.rehash();
    }

    /** Unlike its iterators, the JVM's table starts these visits at its first bucket. */
    private void visitUpwards(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = table.modCount;
        for (int slot = 0; slot < table.bucketCount; slot++) {
            for (HashNode<K, V> node = table.buckets[slot]; node != null; node = node.after) {
                action.accept(node.key, node.value);
                Bounds.checkUnchanged(table.modCount, expected);
            }
        }
    }

    /** An enumeration does not fail fast, so it walks a copy and skips the entries that have gone since. */
    private <T> Enumeration<T> enumerate(int part) {
        Object[] nodes = table.entrySet().toArray();
        return new Enumeration<T>() {
            private int position;

            public boolean hasMoreElements() {
                while (position < nodes.length && !table.containsKey(Raw.<HashNode<K, V>>as(nodes[position]).key)) {
                    position++;
                }
                return position < nodes.length;
            }

            public T nextElement() {
                if (!hasMoreElements()) {
                    throw new NoSuchElementException(nodes.length == 0 ? null : "Hashtable Enumerator");
                }
                return MapViews.select(Raw.<HashNode<K, V>>as(nodes[position++]), part);
            }
        };
    }
}
