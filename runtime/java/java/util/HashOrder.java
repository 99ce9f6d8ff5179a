package java.util;

import moonbean.internal.Plain;
import moonbean.internal.Raw;

/**
 * The JVM's iteration order for a {@link HashMap}: its buckets, filled only when somebody iterates. After that, a new
 * iteration costs only the placing of the nodes added since, or one pass when the capacity has grown.
 */
final class HashOrder<K, V> {
    /** An array, since a table that is filled out of order becomes a hash table. */
    private HashNode<K, V>[] buckets;
    private int count;
    /** No earlier slot is in use, so emptying a map from the front takes linear time. */
    private int firstSlot;

    /** Brings the buckets up to date with a map. */
    void update(HashMap<K, V> map) {
        if (count == map.capacity && map.pendingCount == 0) {
            return;
        }
        Object tails = Raw.newTable();
        if (count != map.capacity) {
            resize(map.capacity, tails);
        }
        Object pending = map.pending;
        int last = map.pendingCount;
        for (int i = 1; i < Plain.plus(last, 1); i++) {
            HashNode<K, V> node = Raw.get(pending, i);
            int place = node.place;
            if (place != HashNode.GONE) {
                node.place = spread(map.hashOfNode(node));
                link(node, place == HashNode.FRONT, tails);
            }
        }
        map.pending = Raw.newTable();
        map.pendingCount = 0;
    }

    boolean hasCapacity(int capacity) {
        return count == capacity;
    }

    HashNode<K, V> first() {
        HashNode<K, V> node = firstFrom(firstSlot);
        firstSlot = node == null ? count : slotOf(node);
        return node;
    }

    /** The first node of the buckets after this node's. */
    HashNode<K, V> afterBucketOf(HashNode<K, V> node) {
        return firstFrom(Plain.plus(slotOf(node), 1));
    }

    void unlink(HashNode<K, V> node) {
        unlink(buckets, slotOf(node), node);
    }

    static <K, V> void unlink(HashNode<K, V>[] buckets, int slot, HashNode<K, V> node) {
        HashNode<K, V> before = buckets[slot];
        if (before == node) {
            buckets[slot] = node.nextInBucket;
            return;
        }
        while (before.nextInBucket != node) {
            before = before.nextInBucket;
        }
        before.nextInBucket = node.nextInBucket;
    }

    /** Folds the high half of a hash into the low half, and drops the sign so that a remainder picks the bucket. */
    private static int spread(int hash) {
        return hash >= 0 && hash < 65536 ? hash : (hash ^ (hash >>> 16)) & Integer.MAX_VALUE;
    }

    private int slotOf(HashNode<K, V> node) {
        return Plain.remainder(node.place, count);
    }

    private HashNode<K, V> firstFrom(int start) {
        HashNode<K, V>[] table = buckets;
        for (int slot = start; slot < count; slot++) {
            HashNode<K, V> node = table[slot];
            if (node != null) {
                return node;
            }
        }
        return null;
    }

    private void resize(int capacity, Object tails) {
        HashNode<K, V>[] old = buckets;
        int oldCount = count;
        buckets = HashNode.newBuckets(capacity);
        count = capacity;
        firstSlot = capacity;
        for (int slot = 0; slot < oldCount; slot++) {
            HashNode<K, V> node = old[slot];
            while (node != null) {
                HashNode<K, V> next = node.nextInBucket;
                node.nextInBucket = null;
                link(node, false, tails);
                node = next;
            }
        }
    }

    /** The table {@code tails} remembers the ends of crowded buckets, so that poor hashes do not take square time. */
    private void link(HashNode<K, V> node, boolean atFront, Object tails) {
        int slot = slotOf(node);
        HashNode<K, V> head = buckets[slot];
        if (head == null || atFront) {
            node.nextInBucket = head;
            if (slot < firstSlot) {
                firstSlot = slot;
            }
            buckets[slot] = node;
            return;
        }
        HashNode<K, V> tail = Raw.get(tails, slot);
        if (tail == null) {
            tail = head;
        }
        while (tail.nextInBucket != null) {
            tail = tail.nextInBucket;
        }
        tail.nextInBucket = node;
        if (tail != head) {
            Raw.set(tails, slot, node);
        }
    }
}
