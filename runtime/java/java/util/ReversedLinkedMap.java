package java.util;

import java.util.function.BiFunction;
import java.util.function.Function;

/** A {@link LinkedHashMap} seen from its other end. A plain {@code put} still adds to the end of the original. */
final class ReversedLinkedMap<K, V> extends ForwardingMap<K, V> implements SequencedMap<K, V> {
    private final LinkedHashMap<K, V> linked;

    ReversedLinkedMap(LinkedHashMap<K, V> linked) {
        super(linked);
        this.linked = linked;
    }

    public SequencedMap<K, V> reversed() {
        return linked;
    }

    public Set<K> keySet() {
        return linked.sequencedKeySet().reversed();
    }

    public Collection<V> values() {
        return linked.sequencedValues().reversed();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return linked.sequencedEntrySet().reversed();
    }

    public V putFirst(K key, V value) {
        return linked.putLast(key, value);
    }

    public V putLast(K key, V value) {
        return linked.putFirst(key, value);
    }

    // The defaults of the methods below would count as a use of an entry more often than the map's own do.

    public boolean remove(Object key, Object value) {
        return linked.remove(key, value);
    }

    public boolean replace(K key, V oldValue, V newValue) {
        return linked.replace(key, oldValue, newValue);
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return linked.computeIfAbsent(key, function);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return linked.computeIfPresent(key, function);
    }
}
