package java.util;

import moonbean.internal.Raw;

/** The map of {@code Map.of}. The JVM shuffles its order on each run; this one keeps the order it was given. */
final class ImmutableMap<K, V> extends ReadOnlyMap<K, V> {
    private final FixedEntry<K, V>[] entries;
    private final HashMap<Object, V> index = new HashMap<>();

    ImmutableMap(Object... keysAndValues) {
        entries = Raw.as(new Object[keysAndValues.length >> 1]);
        for (int i = 0; i < entries.length; i++) {
            K key = Raw.as(keysAndValues[2 * i]);
            V value = Raw.as(keysAndValues[2 * i + 1]);
            entries[i] = FixedEntry.withoutNulls(key, value);
            if (index.storeValue(key, value) != null) {
                throw new IllegalArgumentException("duplicate key: " + key);
            }
        }
    }

    static <K, V> Map<K, V> empty() {
        return Raw.as(Empty.INSTANCE);
    }

    static <K, V> Map<K, V> fromEntries(Object[] entries) {
        Object[] keysAndValues = new Object[2 * entries.length];
        for (int i = 0; i < entries.length; i++) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) entries[i];
            keysAndValues[2 * i] = entry.getKey();
            keysAndValues[2 * i + 1] = entry.getValue();
        }
        return new ImmutableMap<>(keysAndValues);
    }

    public int size() {
        return entries.length;
    }

    public V get(Object key) {
        HashNode<Object, V> node = index.findNode(Objects.requireNonNull(key));
        return node == null ? null : node.value;
    }

    public V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value == null ? fallback : value;
    }

    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new AbstractSet<Map.Entry<K, V>>() {
            public int size() {
                return entries.length;
            }

            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor<>(entries);
            }
        };
    }

    /** Unlike {@link ArrayCursor}, it declares the class of the entries, so that their methods can be inlined. */
    private static final class Cursor<K, V> implements Iterator<Map.Entry<K, V>> {
        private final FixedEntry<K, V>[] entries;
        private int position;

        Cursor(FixedEntry<K, V>[] entries) {
            this.entries = entries;
        }

        public boolean hasNext() {
            return position < entries.length;
        }

        public FixedEntry<K, V> next() {
            int index = position;
            if (index >= entries.length) {
                throw new NoSuchElementException();
            }
            position = index + 1;
            return entries[index];
        }
    }

    private static final class Empty {
        static final Map<Object, Object> INSTANCE = new ImmutableMap<>();
    }
}
