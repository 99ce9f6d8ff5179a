package java.util;

import java.lang.ref.WeakReference;

/**
 * Lua does not say when it clears a weak entry, so the map sweeps its buckets when it notices a collection. The buckets
 * are laid out so that it iterates in the order that the JVM's is observed to.
 */
public class WeakHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V> {
    private static final Object NULL_KEY = new Object();

    private final float loadFactor;
    private Node<K, V>[] buckets;
    private int size;
    private int changes;
    private WeakReference<Object> canary = new WeakReference<>(new Object());

    public WeakHashMap() {
        this(16);
    }

    public WeakHashMap(int initialCapacity) {
        this(initialCapacity, 0.75f);
    }

    public WeakHashMap(int initialCapacity, float loadFactor) {
        if (initialCapacity < 0) {
            throw new IllegalArgumentException("Illegal Initial Capacity: " + initialCapacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        buckets = newBuckets(
                initialCapacity <= 1 ? 1 : Integer.highestOneBit(Math.min(initialCapacity, 1 << 28) - 1) * 2);
    }

    public WeakHashMap(Map<? extends K, ? extends V> other) {
        this(Math.max((int) Math.ceil(other.size() / 0.75), 16));
        putAll(other);
    }

    public static <K, V> WeakHashMap<K, V> newWeakHashMap(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative number of mappings: " + count);
        }
        return new WeakHashMap<>((int) Math.ceil(count / 0.75));
    }

    @SuppressWarnings("unchecked")
    private static <K, V> Node<K, V>[] newBuckets(int count) {
        return new Node[count];
    }

    private static int hashOf(Object key) {
        int hash = key.hashCode();
        hash ^= hash >>> 20 ^ hash >>> 12;
        return hash ^ hash >>> 7 ^ hash >>> 4;
    }

    private void sweep() {
        if (canary.refersTo(null)) {
            canary = new WeakReference<>(new Object());
            for (Node<K, V> first : buckets) {
                for (Node<K, V> node = first; node != null; node = node.next) {
                    if (node.refersTo(null)) {
                        unlink(node);
                    }
                }
            }
        }
    }

    private Node<K, V> find(Object key) {
        sweep();
        Object sought = key == null ? NULL_KEY : key;
        int hash = hashOf(sought);
        Node<K, V> node = buckets[hash & buckets.length - 1];
        while (node != null && (node.hash != hash || node.refersTo(null) || !Objects.equals(sought, node.get()))) {
            node = node.next;
        }
        return node;
    }

    private void link(Node<K, V> node) {
        node.next = buckets[node.hash & buckets.length - 1];
        buckets[node.hash & buckets.length - 1] = node;
    }

    /** The node keeps its successor, since an iterator may be standing on it. */
    private void unlink(Node<K, V> node) {
        Node<K, V> before = buckets[node.hash & buckets.length - 1];
        if (before == node) {
            buckets[node.hash & buckets.length - 1] = node.next;
        } else {
            while (before.next != node) {
                before = before.next;
            }
            before.next = node.next;
        }
        size--;
    }

    private void grow(int count) {
        Node<K, V>[] old = buckets;
        buckets = newBuckets(count);
        for (Node<K, V> node : old) {
            while (node != null) {
                Node<K, V> next = node.next;
                link(node);
                node = next;
            }
        }
    }

    public int size() {
        sweep();
        return size;
    }

    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    public V get(Object key) {
        Node<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    public V put(K key, V value) {
        Node<K, V> node = find(key);
        if (node != null) {
            return node.setValue(value);
        }
        link(new Node<>(key == null ? NULL_KEY : key, value));
        changes++;
        if (++size > (int) (buckets.length * loadFactor)) {
            grow(buckets.length * 2);
        }
        return null;
    }

    public V remove(Object key) {
        Node<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        unlink(node);
        changes++;
        return node.value;
    }

    public void clear() {
        buckets = newBuckets(buckets.length);
        size = 0;
        changes++;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new Entries();
    }

    private static final class Node<K, V> extends WeakReference<Object> implements Map.Entry<K, V> {
        final int hash;
        V value;
        Node<K, V> next;

        Node(Object key, V value) {
            super(key);
            this.hash = hashOf(key);
            this.value = value;
        }

        @SuppressWarnings("unchecked")
        public K getKey() {
            return refersTo(NULL_KEY) ? null : (K) get();
        }

        public V getValue() {
            return value;
        }

        public V setValue(V newValue) {
            V old = value;
            value = newValue;
            return old;
        }

        @Override
        public boolean equals(Object other) {
            return new MapEntry<>(getKey(), value).equals(other);
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(getKey()) ^ Objects.hashCode(value);
        }

        @Override
        public String toString() {
            return getKey() + "=" + value;
        }
    }

    private final class Entries extends AbstractSet<Map.Entry<K, V>> {
        public int size() {
            return WeakHashMap.this.size();
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return new Cursor();
        }
    }

    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private int expectedChanges = changes;
        private int bucket = buckets.length;
        private Node<K, V> coming;
        private Node<K, V> current;
        /** Holds the keys of the coming and the current node, so that the collector leaves them. */
        private final Object[] keys = new Object[2];

        public boolean hasNext() {
            while (keys[0] == null && (coming != null || bucket > 0)) {
                coming = coming == null ? buckets[--bucket] : coming;
                keys[0] = coming == null ? null : coming.get();
                if (coming != null && keys[0] == null) {
                    coming = coming.next;
                }
            }
            return keys[0] != null;
        }

        public Map.Entry<K, V> next() {
            checkUnchanged();
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            current = coming;
            coming = coming.next;
            keys[1] = keys[0];
            keys[0] = null;
            return current;
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            checkUnchanged();
            unlink(current);
            expectedChanges = ++changes;
            current = null;
        }

        private void checkUnchanged() {
            if (changes != expectedChanges) {
                throw new ConcurrentModificationException();
            }
        }
    }
}
