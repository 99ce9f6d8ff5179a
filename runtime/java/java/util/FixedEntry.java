package java.util;

/** The entry of {@code Map.entry}. */
final class FixedEntry<K, V> extends MapEntry<K, V> {
    FixedEntry(K key, V value) {
        super(Objects.requireNonNull(key), Objects.requireNonNull(value));
    }

    public V setValue(V newValue) {
        throw new UnsupportedOperationException("not supported");
    }
}
