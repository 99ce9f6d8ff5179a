package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import moonbean.internal.Raw;

/** A hash map with no nulls, which may be changed while it is being iterated. */
public class ConcurrentHashMap<K, V> extends BulkOperations<K, V> implements ConcurrentMap<K, V>, Serializable {
    private final BinTable<K, V> table = new BinTable<>();

    public ConcurrentHashMap() {
    }

    public ConcurrentHashMap(int initialCapacity) {
        this(initialCapacity, 0.75f, 1);
    }

    public ConcurrentHashMap(int initialCapacity, float loadFactor) {
        this(initialCapacity, loadFactor, 1);
    }

    public ConcurrentHashMap(int initialCapacity, float loadFactor, int concurrencyLevel) {
        if (!(loadFactor > 0) || initialCapacity < 0 || concurrencyLevel <= 0) {
            throw new IllegalArgumentException();
        }
        table.plan(Math.floor(1.0 + Math.max(initialCapacity, concurrencyLevel) / loadFactor));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> other) {
        this(other.size());
        putAll(other);
    }

    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new KeySetView<>(new ConcurrentHashMap<K, Boolean>(), Boolean.TRUE);
    }

    public static <K> KeySetView<K, Boolean> newKeySet(int initialCapacity) {
        return new KeySetView<>(new ConcurrentHashMap<K, Boolean>(initialCapacity), Boolean.TRUE);
    }

    public int size() {
        return table.size();
    }

    public long mappingCount() {
        return table.size();
    }

    public V get(Object key) {
        BinTable.Node<K, V> node = table.find(key);
        return node == null ? null : node.value;
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    public V put(K key, V value) {
        return store(key, Objects.requireNonNull(value));
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        if (table.allocated) {
            table.reserve(size() + other.size());
        }
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
            store(entry.getKey(), Objects.requireNonNull(entry.getValue()));
        }
    }

    public V remove(Object key) {
        return store(Raw.<K>as(key), null);
    }

    public void clear() {
        table.clear();
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V value = get(key);
        if (value == null) {
            value = table.computeNew(key, () -> function.apply(key));
            store(key, value);
        }
        return value;
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        V old = get(key);
        V value = old == null ? table.computeNew(key, () -> function.apply(key, null)) : function.apply(key, old);
        store(key, value);
        return value;
    }

    public KeySetView<K, V> keySet() {
        return new KeySetView<>(this, null);
    }

    public KeySetView<K, V> keySet(V mappedValue) {
        return new KeySetView<>(this, Objects.requireNonNull(mappedValue));
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new Entries() {
            public boolean add(Map.Entry<K, V> entry) {
                return put(entry.getKey(), entry.getValue()) == null;
            }
        };
    }

    public Collection<V> values() {
        Collection<V> values = super.values();
        return new AbstractCollection<V>() {
            public int size() {
                return values.size();
            }

            public Iterator<V> iterator() {
                return values.iterator();
            }

            public boolean contains(Object value) {
                return containsValue(value);
            }

            public boolean containsAll(Collection<?> other) {
                return holdsAll(this, other);
            }
        };
    }

    /** A view throws when it is asked for a null, but not when the null is one of many. */
    private static boolean holdsAll(Collection<?> view, Collection<?> other) {
        for (Object element : other) {
            if (element == null || !view.contains(element)) {
                return false;
            }
        }
        return true;
    }

    Map.Entry<K, V> handOut(Map.Entry<K, V> walked) {
        return new LiveEntry(((LiveEntry) walked).node);
    }

    public Enumeration<K> keys() {
        return Collections.enumeration(keySet());
    }

    public Enumeration<V> elements() {
        return Collections.enumeration(values());
    }

    Supplier<Map.Entry<K, V>> walk() {
        Supplier<BinTable.Node<K, V>> nodes = table.walk();
        return () -> {
            BinTable.Node<K, V> node = nodes.get();
            return node == null ? null : new LiveEntry(node);
        };
    }

    /** A null value removes the entry. Returns the old value. */
    private V store(K key, V value) {
        BinTable.Node<K, V> node = table.find(key);
        if (node == null) {
            if (value != null) {
                table.add(key, value);
            }
            return null;
        }
        V old = node.value;
        if (value == null) {
            table.remove(node);
        } else {
            node.value = value;
        }
        return old;
    }

    /** An entry that writes through to the map. */
    private final class LiveEntry extends AbstractMap.SimpleEntry<K, V> {
        private final BinTable.Node<K, V> node;

        LiveEntry(BinTable.Node<K, V> node) {
            super(node.key, node.value);
            this.node = node;
        }

        public V setValue(V newValue) {
            put(node.key, newValue);
            return super.setValue(newValue);
        }
    }

    /** The keys of a map, which can be added to if there is a value to give them. */
    public static final class KeySetView<K, V> implements Set<K>, Serializable {
        private final ConcurrentHashMap<K, V> map;
        private final V mappedValue;
        private final Set<K> keys;

        private KeySetView(ConcurrentHashMap<K, V> map, V mappedValue) {
            this.map = map;
            this.mappedValue = mappedValue;
            keys = new Keys<>(map, mappedValue);
        }

        public ConcurrentHashMap<K, V> getMap() {
            return map;
        }

        public V getMappedValue() {
            return mappedValue;
        }

        public int size() {
            return keys.size();
        }

        public boolean isEmpty() {
            return keys.isEmpty();
        }

        public boolean contains(Object key) {
            return keys.contains(key);
        }

        public boolean containsAll(Collection<?> other) {
            return keys.containsAll(other);
        }

        public Stream<K> stream() {
            return keys.stream();
        }

        public boolean add(K key) {
            return keys.add(key);
        }

        public boolean addAll(Collection<? extends K> other) {
            return keys.addAll(other);
        }

        public boolean remove(Object key) {
            return keys.remove(key);
        }

        public boolean removeAll(Collection<?> other) {
            return keys.removeAll(other);
        }

        public boolean retainAll(Collection<?> other) {
            return keys.retainAll(other);
        }

        public void clear() {
            keys.clear();
        }

        public Iterator<K> iterator() {
            return keys.iterator();
        }

        public Object[] toArray() {
            return keys.toArray();
        }

        public <T> T[] toArray(T[] array) {
            return keys.toArray(array);
        }

        public boolean equals(Object other) {
            return keys.equals(other);
        }

        public int hashCode() {
            return keys.hashCode();
        }

        public String toString() {
            return keys.toString();
        }
    }

    /** Does the work of a {@link KeySetView}, which in the JDK is no {@link AbstractSet}. */
    private static final class Keys<K, V> extends AbstractSet<K> {
        private final ConcurrentHashMap<K, V> map;
        private final V mappedValue;

        Keys(ConcurrentHashMap<K, V> map, V mappedValue) {
            this.map = map;
            this.mappedValue = mappedValue;
        }

        public int size() {
            return map.size();
        }

        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        public boolean containsAll(Collection<?> other) {
            return holdsAll(this, other);
        }

        public boolean removeAll(Collection<?> other) {
            int before = size();
            other.forEach(map::remove);
            return size() != before;
        }

        public boolean add(K key) {
            if (mappedValue == null) {
                throw new UnsupportedOperationException();
            }
            return map.putIfAbsent(key, mappedValue) == null;
        }

        public boolean remove(Object key) {
            return map.remove(key) != null;
        }

        public void clear() {
            map.clear();
        }

        public Iterator<K> iterator() {
            return map.keyIterator();
        }
    }
}
