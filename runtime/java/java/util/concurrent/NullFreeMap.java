package java.util.concurrent;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The compound operations of a map that holds no null, so that a null from {@code get} means no entry. */
abstract class NullFreeMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
    /** The entry with the next key on each call, and null at the end. It allows any change in between. */
    abstract Supplier<Map.Entry<K, V>> walk();

    /** An iterator reads one entry ahead, so the value may have changed by the time that it returns the entry. */
    Map.Entry<K, V> handOut(Map.Entry<K, V> walked) {
        return walked;
    }

    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    public V putIfAbsent(K key, V value) {
        Objects.requireNonNull(value);
        V old = get(key);
        return old != null ? old : put(key, value);
    }

    public boolean remove(Object key, Object value) {
        V old = get(key);
        return value != null && value.equals(old) && remove(key) != null;
    }

    public boolean replace(K key, V oldValue, V newValue) {
        Objects.requireNonNull(newValue);
        return oldValue.equals(get(key)) && put(key, newValue) != null;
    }

    public V replace(K key, V value) {
        Objects.requireNonNull(value);
        return containsKey(key) ? put(key, value) : null;
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        forEach((key, value) -> replace(key, function.apply(key, value)));
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new Entries();
    }

    final Iterator<K> keyIterator() {
        Supplier<Map.Entry<K, V>> entries = walk();
        return new WeakCursor<>(() -> keyOf(entries.get()), this::remove);
    }

    static <K> K keyOf(Map.Entry<K, ?> entry) {
        return entry == null ? null : entry.getKey();
    }

    class Entries extends AbstractSet<Map.Entry<K, V>> {
        public int size() {
            return NullFreeMap.this.size();
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return new WeakCursor<>(walk(), entry -> NullFreeMap.this.remove(entry.getKey())) {
                public Map.Entry<K, V> next() {
                    return handOut(super.next());
                }
            };
        }

        public boolean contains(Object value) {
            return value instanceof Map.Entry<?, ?> entry && entry.getKey() != null && entry.getValue() != null
                    && entry.getValue().equals(get(entry.getKey()));
        }

        public boolean remove(Object value) {
            return contains(value) && NullFreeMap.this.remove(((Map.Entry<?, ?>) value).getKey()) != null;
        }
    }
}
