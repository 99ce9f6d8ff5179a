package java.util;

import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** The entries of a {@link Hashtable}. Lookups are those of a HashMap; the buckets only give the JVM's order. */
final class HashtableBuckets<K, V> extends HashMap<K, V> {
    private final float load;
    HashNode<K, V>[] buckets;
    int bucketCount;
    private int limit;

    HashtableBuckets(int bucketCount, float load) {
        this.bucketCount = bucketCount;
        this.load = load;
        buckets = HashNode.newBuckets(bucketCount);
        limit = (int) (bucketCount * load);
    }

    public boolean containsKey(Object key) {
        return super.containsKey(Objects.requireNonNull(key));
    }

    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    boolean discardKey(Object key) {
        return super.discardKey(Objects.requireNonNull(key));
    }

    Map.Entry<K, V> entryFor(Object key) {
        return super.entryFor(Objects.requireNonNull(key));
    }

    <T> Iterator<T> partIterator(int part) {
        return size == 0 ? Collections.emptyIterator() : new Cursor<>(part);
    }

    /** Empties the buckets in place, where an iterator sees it. */
    public void clear() {
        HashNode<K, V>[] kept = buckets;
        for (int slot = 0; slot < bucketCount; slot++) {
            kept[slot] = null;
        }
        super.clear();
        buckets = kept;
    }

    void insertNode(K key, V value, int place) {
        HashNode<K, V> node = new HashNode<>(Objects.requireNonNull(key), value, HashNode.FRONT);
        if (size >= limit) {
            rehash();
        }
        indexNode(node.key, node);
        node.place = hashOfNode(node) & Integer.MAX_VALUE;
        prepend(node);
    }

    void removeNode(HashNode<K, V> node) {
        unindexNode(node);
        int slot = node.place % bucketCount;
        HashNode<K, V> before = buckets[slot];
        if (before == node) {
            buckets[slot] = node.after;
            return;
        }
        while (before.after != node) {
            before = before.after;
        }
        before.after = node.after;
    }

    void resetNodes() {
        super.resetNodes();
        buckets = HashNode.newBuckets(bucketCount);
    }

    /** A copy has the same buckets, so each is filled from its end. */
    void copyEntries(Map<? extends K, ? extends V> other) {
        Object[] entries = other.entrySet().toArray();
        for (int i = entries.length - 1; i >= 0; i--) {
            HashNode<K, V> original = Raw.as(entries[i]);
            HashNode<K, V> node = new HashNode<>(original.key, original.value, original.place);
            indexNode(node.key, node);
            prepend(node);
        }
    }

    HashNode<K, V> firstNode() {
        return firstBelow(bucketCount);
    }

    HashNode<K, V> nodeAfter(HashNode<K, V> node) {
        return node.after != null ? node.after : firstBelow(node.place % bucketCount);
    }

    HashNode<K, V> nodeAfterChange(HashNode<K, V> node) {
        throw new ConcurrentModificationException();
    }

    <T> Walk<T> partWalk(int part) {
        return Walks.over(this.<T>partIterator(part));
    }

    void rehash() {
        Object[] nodes = entrySet().toArray();
        modCount++;
        bucketCount = 2 * bucketCount + 1;
        buckets = HashNode.newBuckets(bucketCount);
        limit = (int) (bucketCount * load);
        for (Object node : nodes) {
            prepend(Raw.<HashNode<K, V>>as(node));
        }
    }

    private void prepend(HashNode<K, V> node) {
        int slot = node.place % bucketCount;
        node.after = buckets[slot];
        buckets[slot] = node;
    }

    private HashNode<K, V> firstBelow(int end) {
        HashNode<K, V> node = null;
        for (int slot = end - 1; slot >= 0 && node == null; slot--) {
            node = buckets[slot];
        }
        return node;
    }

    /** Unlike a HashMap's, it looks for the next bucket only when it is asked. */
    private final class Cursor<T> implements Iterator<T> {
        private static final String COMPLAINT = "Hashtable Enumerator";

        private final HashNode<K, V>[] table = buckets;
        private final int part;
        private int slot = bucketCount;
        private HashNode<K, V> upcoming;
        private HashNode<K, V> current;
        private int expected = modCount;

        Cursor(int part) {
            this.part = part;
        }

        public boolean hasNext() {
            while (upcoming == null && slot > 0) {
                upcoming = table[--slot];
            }
            return upcoming != null;
        }

        public T next() {
            Bounds.checkUnchanged(modCount, expected);
            if (!hasNext()) {
                throw new NoSuchElementException(COMPLAINT);
            }
            current = upcoming;
            upcoming = current.after;
            return MapViews.select(current, part);
        }

        public void remove() {
            if (current == null) {
                throw new IllegalStateException(COMPLAINT);
            }
            Bounds.checkUnchanged(modCount, expected);
            removeNode(current);
            current = null;
            expected = modCount;
        }
    }
}
