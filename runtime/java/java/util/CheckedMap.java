package java.util;

import java.io.Serializable;

/** A view of a map that refuses a key or a value of the wrong class. */
final class CheckedMap<K, V> extends ForwardingMap<K, V> implements Serializable {
    private final Class<K> keyType;
    private final Class<V> valueType;

    CheckedMap(Map<K, V> base, Class<K> keyType, Class<V> valueType) {
        super(base);
        this.keyType = Objects.requireNonNull(keyType);
        this.valueType = Objects.requireNonNull(valueType);
    }

    public V put(K key, V value) {
        check(key, value);
        return base.put(key, value);
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        other.forEach(this::check);
        other.forEach(base::put);
    }

    public Set<K> keySet() {
        return base.keySet();
    }

    public Collection<V> values() {
        return base.values();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new WrappedEntries<>(base.entrySet(), value -> check(null, value));
    }

    private void check(K key, V value) {
        CheckedCollection.check(key, keyType, "key", "map");
        CheckedCollection.check(value, valueType, "value", "map");
    }
}
