package java.util;

/** A map that passes every lookup and change on to another, and supplies only its own views. */
abstract class ForwardingMap<K, V> extends AbstractMap<K, V> {
    final Map<K, V> base;

    ForwardingMap(Map<K, V> base) {
        this.base = Objects.requireNonNull(base);
    }

    public int size() {
        return base.size();
    }

    public boolean containsKey(Object key) {
        return base.containsKey(key);
    }

    public boolean containsValue(Object value) {
        return base.containsValue(value);
    }

    public V get(Object key) {
        return base.get(key);
    }

    public V put(K key, V value) {
        return base.put(key, value);
    }

    public V remove(Object key) {
        return base.remove(key);
    }

    public void clear() {
        base.clear();
    }
}
