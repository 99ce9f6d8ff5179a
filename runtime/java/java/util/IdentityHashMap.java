package java.util;

import java.io.Serializable;
import moonbean.internal.Core;
import moonbean.internal.Raw;

/** A map that compares keys and values with {@code ==}. The JVM's order varies by run; this is that of insertion. */
public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Serializable, Cloneable {
    private Table<K, V> table = new Table<>();

    public IdentityHashMap() {
    }

    public IdentityHashMap(int expectedMaxSize) {
        if (expectedMaxSize < 0) {
            throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedMaxSize);
        }
    }

    public IdentityHashMap(Map<? extends K, ? extends V> other) {
        putAll(other);
    }

    public int size() {
        return table.size;
    }

    public V get(Object key) {
        return table.get(key);
    }

    public V put(K key, V value) {
        return table.put(key, value);
    }

    public V remove(Object key) {
        return table.remove(key);
    }

    public boolean remove(Object key, Object value) {
        return holds(key, value) && table.discardKey(key);
    }

    public boolean replace(K key, V oldValue, V newValue) {
        boolean matches = holds(key, oldValue);
        if (matches) {
            table.put(key, newValue);
        }
        return matches;
    }

    public boolean containsValue(Object value) {
        return cursorOnValue(value) != null;
    }

    public void clear() {
        table.clear();
    }

    public Set<K> keySet() {
        return new MapViews.Keys<K>(this) {
            public boolean removeAll(Collection<?> other) {
                return removeByMembership(other, true);
            }

            public int hashCode() {
                int hash = 0;
                for (K key : this) {
                    hash += System.identityHashCode(key);
                }
                return hash;
            }
        };
    }

    public Collection<V> values() {
        return new MapViews.Values<V>(this) {
            public boolean remove(Object value) {
                Iterator<V> cursor = cursorOnValue(value);
                if (cursor != null) {
                    cursor.remove();
                }
                return cursor != null;
            }
        };
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public boolean contains(Object value) {
                return value instanceof Map.Entry<?, ?> entry && holds(entry.getKey(), entry.getValue());
            }
        };
    }

    public boolean equals(Object other) {
        return other == this || (other instanceof Map<?, ?> map && entrySet().equals(map.entrySet()));
    }

    public Object clone() {
        IdentityHashMap<K, V> copy = Core.copyObject(this);
        copy.table = Raw.as(table.clone());
        return copy;
    }

    <T> Iterator<T> partIterator(int part) {
        return table.partIterator(part);
    }

    Map.Entry<K, V> entryFor(Object key) {
        return table.findNode(key);
    }

    boolean discardKey(Object key) {
        return table.discardKey(key);
    }

    private boolean holds(Object key, Object value) {
        HashNode<K, V> node = table.findNode(key);
        return node != null && node.value == value;
    }

    /** An iterator that has just returned the value, or null. */
    private Iterator<V> cursorOnValue(Object value) {
        Iterator<V> cursor = table.partIterator(MapViews.VALUES);
        while (cursor.hasNext()) {
            if (cursor.next() == value) {
                return cursor;
            }
        }
        return null;
    }

    /** Lua keys its tables by identity, so only null and the strings that Fengari confuses need a chain. */
    private static final class Table<K, V> extends LinkedHashMap<K, V> {
        LinkedHashMap.Node<K, V> newNode(K key, V value) {
            return new IdentityEntry<>(key, value);
        }

        HashNode<K, V> findChained(Object key) {
            return key == null || key instanceof String ? super.findChained(key) : null;
        }

        void chainNode(HashNode<K, V> node) {
            if (node.key == null || node.key instanceof String) {
                super.chainNode(node);
            } else {
                Raw.set(direct, node.key, node);
            }
        }
    }

    private static final class IdentityEntry<K, V> extends LinkedHashMap.Node<K, V> {
        IdentityEntry(K key, V value) {
            super(key, value);
        }

        public boolean equals(Object other) {
            return other instanceof Map.Entry<?, ?> entry && entry.getKey() == key && entry.getValue() == value;
        }

        public int hashCode() {
            return System.identityHashCode(key) ^ System.identityHashCode(value);
        }
    }
}
