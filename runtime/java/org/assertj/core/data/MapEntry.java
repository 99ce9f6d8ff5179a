package org.assertj.core.data;

import java.util.Map;
import java.util.Objects;

public class MapEntry<K, V> implements Map.Entry<K, V> {
    public final K key;
    public final V value;

    private MapEntry(K key, V value) {
        this.key = key;
        this.value = value;
    }

    public static <K, V> MapEntry<K, V> entry(K key, V value) {
        return new MapEntry<>(key, value);
    }

    public K getKey() {
        return key;
    }

    public V getValue() {
        return value;
    }

    public V setValue(V other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Map.Entry<?, ?> that && Objects.equals(key, that.getKey())
                && Objects.equals(value, that.getValue());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    @Override
    public String toString() {
        return "MapEntry[key=" + key + ", value=" + value + "]";
    }
}
