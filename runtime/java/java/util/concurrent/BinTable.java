package java.util.concurrent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Objects;
import java.util.function.Supplier;
import moonbean.internal.Raw;

/** The bins that give a {@link ConcurrentHashMap} the JVM's order. Lookups go through an index instead. */
final class BinTable<K, V> {
    private static final int MAX_CAPACITY = 1 << 30;

    private final HashMap<Object, Node<K, V>> index = new HashMap<>();
    private final Object bins = Raw.newTable();
    private int capacity = 16;
    /** Whether the JVM would have allocated its table. */
    boolean allocated;

    int size() {
        return index.size();
    }

    Node<K, V> find(Object key) {
        return index.get(Objects.requireNonNull(key));
    }

    void plan(double wanted) {
        capacity = 1;
        while (capacity < wanted && capacity < MAX_CAPACITY) {
            capacity *= 2;
        }
    }

    /** Makes room ahead of a bulk insertion. */
    void reserve(int count) {
        int wanted = 1;
        while (wanted < count + (count >> 1) + 1 && wanted < MAX_CAPACITY) {
            wanted *= 2;
        }
        while (wanted > limit() && capacity < MAX_CAPACITY) {
            split();
        }
    }

    void add(K key, V value) {
        Node<K, V> node = new Node<>(key, value, hash(key));
        Node<K, V> last = lastInBin(node.hash);
        if (last == null) {
            Raw.set(bins, node.hash % capacity, node);
        } else {
            last.next = node;
        }
        index.put(key, node);
        allocated = true;
        while (index.size() >= limit() && capacity < MAX_CAPACITY) {
            split();
        }
    }

    /** The node keeps its link, for the walks that have reached it. */
    void remove(Node<K, V> node) {
        index.remove(node.key);
        int slot = node.hash % capacity;
        Node<K, V> before = Raw.get(bins, slot);
        if (before == node) {
            Raw.set(bins, slot, node.next);
            return;
        }
        while (before.next != node) {
            before = before.next;
        }
        before.next = node.next;
    }

    void clear() {
        for (Node<K, V> node : index.values()) {
            Raw.set(bins, node.hash % capacity, null);
        }
        index.clear();
    }

    /** Computes a value for an absent key, refusing, as the JVM does, a function that adds to the key's bin. */
    V computeNew(K key, Supplier<V> function) {
        allocated = true;
        int hash = hash(key);
        int capacityBefore = capacity;
        Node<K, V> last = lastInBin(hash);
        V value = function.get();
        Node<K, V> lastNow = lastInBin(hash);
        boolean added = lastNow != last && (last == null || last.next != null);
        if (capacity == capacityBefore && added) {
            throw new IllegalStateException("Recursive update");
        }
        return value;
    }

    /** Gives each node in turn, then null. */
    Supplier<Node<K, V>> walk() {
        return new Walk();
    }

    private static int hash(Object key) {
        int hash = key.hashCode();
        return (hash ^ (hash >>> 16)) & Integer.MAX_VALUE;
    }

    private int limit() {
        return capacity - (capacity >> 2);
    }

    private Node<K, V> lastInBin(int hash) {
        Node<K, V> node = Raw.get(bins, hash % capacity);
        while (node != null && node.next != null) {
            node = node.next;
        }
        return node;
    }

    /** Doubles the bins. The closing run of a bin stays as it is, and copies of the rest go before it, reversed. */
    private void split() {
        int half = capacity;
        capacity *= 2;
        for (int slot = 0; slot < half; slot++) {
            Node<K, V> head = Raw.get(bins, slot);
            if (head == null) {
                continue;
            }
            Node<K, V> run = head;
            for (Node<K, V> node = head.next; node != null; node = node.next) {
                if (node.hash % capacity != run.hash % capacity) {
                    run = node;
                }
            }
            Raw.set(bins, slot, null);
            Raw.set(bins, run.hash % capacity, run);
            for (Node<K, V> node = head; node != run; node = node.next) {
                Node<K, V> copy = new Node<>(node.key, node.value, node.hash);
                copy.next = Raw.get(bins, copy.hash % capacity);
                Raw.set(bins, copy.hash % capacity, copy);
                index.put(copy.key, copy);
            }
        }
    }

    static final class Node<K, V> {
        final K key;
        final int hash;
        V value;
        Node<K, V> next;

        Node(K key, V value, int hash) {
            this.key = key;
            this.value = value;
            this.hash = hash;
        }
    }

    /** Visits the bins that there were at its start. For one that has split since, it visits each half in turn. */
    private final class Walk implements Supplier<Node<K, V>> {
        private final int binCount = allocated ? capacity : 0;
        private int nextBin;
        /** The upper halves still to visit, each as a slot and the capacity that the slot belongs to. */
        private final ArrayList<int[]> halves = new ArrayList<>();
        private Node<K, V> node;

        public Node<K, V> get() {
            if (node != null) {
                node = node.next;
            }
            while (node == null && (nextBin < binCount || !halves.isEmpty())) {
                if (halves.isEmpty()) {
                    enter(nextBin++, binCount);
                } else {
                    int[] half = halves.removeLast();
                    enter(half[0], half[1]);
                }
            }
            return node;
        }

        private void enter(int slot, int count) {
            for (; count < capacity; count *= 2) {
                halves.add(new int[] {slot + count, 2 * count});
            }
            node = Raw.get(bins, slot);
        }
    }
}
