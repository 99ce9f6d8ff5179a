package java.util;

/** The entry of {@code Map.entry}, and of the ends of a sequenced map. */
final class FixedEntry<K, V> extends MapEntry<K, V> {
    FixedEntry(K key, V value) {
        super(key, value);
    }

    static <K, V> FixedEntry<K, V> withoutNulls(K key, V value) {
        return new FixedEntry<>(Objects.requireNonNull(key), Objects.requireNonNull(value));
    }

    static <K, V> FixedEntry<K, V> snapshot(Map.Entry<K, V> entry) {
        return new FixedEntry<>(entry.getKey(), entry.getValue());
    }

    public V setValue(V newValue) {
        throw new UnsupportedOperationException("not supported");
    }
}
