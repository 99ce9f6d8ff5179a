package java.util;

/** The map of {@code Collections.singletonMap}. */
final class SingletonMap<K, V> extends ReadOnlyMap<K, V> {
    private final Set<Map.Entry<K, V>> entries;

    SingletonMap(K key, V value) {
        entries = new SingletonSet<>(new AbstractMap.SimpleImmutableEntry<>(key, value));
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return entries;
    }

    public V remove(Object key) {
        return containsKey(key) ? super.remove(key) : null;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        other.forEach(this::put);
    }
}
