package java.util;

import moonbean.internal.Plain;
import moonbean.internal.Raw;

/**
 * The JVM's iteration order for a {@link HashMap}: its buckets, filled only when somebody iterates. After that, a new
 * iteration costs only the placing of the nodes added since, or one pass when the capacity has grown.
 */
final class HashOrder<K, V> {
    /** The first node of bucket i is at i + 1. */
    private Object buckets = Raw.newTable();
    private int count;
    /** No earlier slot is in use, so emptying a map from the front takes linear time. */
    private int firstSlot = 1;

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
        for (int i = 1; i <= last; i++) {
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

    HashNode<K, V> first() {
        HashNode<K, V> node = firstFrom(firstSlot);
        firstSlot = node == null ? count + 1 : slotOf(node);
        return node;
    }

    /** The first node of the buckets after this node's. */
    HashNode<K, V> afterBucketOf(HashNode<K, V> node) {
        return firstFrom(Plain.plus(slotOf(node), 1));
    }

    void unlink(HashNode<K, V> node) {
        unlink(buckets, slotOf(node), node);
    }

    static <K, V> void unlink(Object buckets, int slot, HashNode<K, V> node) {
        HashNode<K, V> before = Raw.get(buckets, slot);
        if (before == node) {
            Raw.set(buckets, slot, node.nextInBucket);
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
        return Plain.plus(node.place % count, 1);
    }

    private HashNode<K, V> firstFrom(int start) {
        Object table = buckets;
        int last = count;
        for (int slot = start; slot <= last; slot++) {
            HashNode<K, V> node = Raw.get(table, slot);
            if (node != null) {
                return node;
            }
        }
        return null;
    }

    private void resize(int capacity, Object tails) {
        Object old = buckets;
        int oldCount = count;
        buckets = Raw.newTable();
        count = capacity;
        firstSlot = capacity + 1;
        for (int slot = 1; slot <= oldCount; slot++) {
            HashNode<K, V> node = Raw.get(old, slot);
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
        HashNode<K, V> head = Raw.get(buckets, slot);
        if (head == null || atFront) {
            if (head != null) {
                node.nextInBucket = head;
            } else if (slot < firstSlot) {
                firstSlot = slot;
            }
            Raw.set(buckets, slot, node);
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
        Raw.set(tails, slot, node);
    }
}
