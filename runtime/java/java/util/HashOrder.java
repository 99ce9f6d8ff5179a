package java.util;

import moonbean.internal.Plain;
import moonbean.internal.Raw;

/**
 * The JVM's iteration order for a {@link HashMap}: one list of its nodes, bucket after bucket, so that a step is a
 * single load. It is made only when somebody iterates. After that, a new iteration costs only the linking of the nodes
 * added since, or one pass when the capacity has grown.
 */
final class HashOrder<K, V> {
    /** It stands before the first node. */
    final HashNode<K, V> head = new HashNode<>(null, null, HashNode.GONE);
    /**
     * For each bucket, the node before its first, or null if it is empty. An entry at {@code count} has the list's last
     * node. It is an array, since a table that is filled out of order becomes a hash table.
     */
    private HashNode<K, V>[] leaders;
    private int count;

    /** Brings the list up to date with a map. */
    void update(HashMap<K, V> map) {
        Object tails = Raw.newTable();
        if (count != map.capacity) {
            resize(map.capacity, tails);
        }
        Object pending = map.pending;
        int last = map.pendingCount;
        for (int i = 1; i < Plain.plus(last, 1); i++) {
            HashNode<K, V> node = Raw.get(pending, i);
            Raw.set(pending, i, null);
            int place = node.place;
            if (place != HashNode.GONE) {
                node.place = spread(map.hashOfNode(node));
                link(node, place == HashNode.FRONT, tails);
            }
        }
        map.pendingCount = 0;
    }

    boolean hasCapacity(int capacity) {
        return count == capacity;
    }

    /** What follows a node that may have been unlinked: the rest of its own bucket, then the later ones as they are. */
    HashNode<K, V> liveAfter(HashNode<K, V> node) {
        int slot = slotOf(node);
        if (slotAfter(node) == slot) {
            return node.after;
        }
        do {
            slot = Plain.plus(slot, 1);
        } while (leaders[slot] == null);
        return leaders[slot].after;
    }

    void unlink(HashNode<K, V> node) {
        int slot = slotOf(node);
        HashNode<K, V> leader = leaders[slot];
        HashNode<K, V> before = leader;
        while (before.after != node) {
            before = before.after;
        }
        before.after = node.after;
        int nextSlot = slotAfter(node);
        if (nextSlot != slot) {
            leaders[nextSlot] = before;
            if (before == leader) {
                leaders[slot] = null;
            }
        }
    }

    /** Folds the high half of a hash into the low half, and drops the sign so that a remainder picks the bucket. */
    private static int spread(int hash) {
        return hash >= 0 && hash < 65536 ? hash : (hash ^ (hash >>> 16)) & Integer.MAX_VALUE;
    }

    private int slotOf(HashNode<K, V> node) {
        return Plain.remainder(node.place, count);
    }

    private int slotAfter(HashNode<K, V> node) {
        HashNode<K, V> next = node.after;
        return next == null ? count : slotOf(next);
    }

    private void resize(int capacity, Object tails) {
        HashNode<K, V> node = head.after;
        head.after = null;
        count = capacity;
        leaders = HashNode.newBuckets(Plain.plus(capacity, 1));
        leaders[capacity] = head;
        while (node != null) {
            HashNode<K, V> next = node.after;
            link(node, false, tails);
            node = next;
        }
    }

    private void link(HashNode<K, V> node, boolean atFront, Object tails) {
        int slot = slotOf(node);
        HashNode<K, V> before = leaders[slot];
        if (before == null) {
            before = lastBeforeEmpty(slot, tails);
            leaders[slot] = before;
        } else if (!atFront) {
            before = lastOf(slot, tails);
        }
        node.after = before.after;
        before.after = node;
        int nextSlot = slotAfter(node);
        if (nextSlot != slot) {
            leaders[nextSlot] = node;
        }
    }

    /** It looks both ways for the nearest bucket in use, so that keys in ascending or descending order are quick. */
    private HashNode<K, V> lastBeforeEmpty(int slot, Object tails) {
        HashNode<K, V>[] table = leaders;
        for (int distance = 1; distance < Plain.plus(slot, 1); distance++) {
            HashNode<K, V> leader = table[Plain.plus(slot, distance)];
            if (leader != null) {
                return leader;
            }
            if (table[Plain.minus(slot, distance)] != null) {
                return lastOf(Plain.minus(slot, distance), tails);
            }
        }
        return head;
    }

    /** The table {@code tails} remembers how far crowded buckets were walked, so that poor hashes take linear time. */
    private HashNode<K, V> lastOf(int slot, Object tails) {
        HashNode<K, V> first = leaders[slot].after;
        HashNode<K, V> last = Raw.as(Raw.or(Raw.get(tails, slot), first));
        while (slotAfter(last) == slot) {
            last = last.after;
        }
        if (last != first) {
            Raw.set(tails, slot, last);
        }
        return last;
    }
}
