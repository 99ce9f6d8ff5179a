package java.util;

import java.util.function.Consumer;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** A hash map whose entries are linked in the order of their insertion, or of their last use. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
    private Node<K, V> head;
    private Node<K, V> tail;
    /** Whether {@code putFirst} is under way. */
    private boolean putsFirst;

    public LinkedHashMap() {
    }

    public LinkedHashMap(int initialCapacity) {
        super(initialCapacity);
    }

    public LinkedHashMap(int initialCapacity, float loadFactor) {
        super(initialCapacity, loadFactor);
    }

    public LinkedHashMap(int initialCapacity, float loadFactor, boolean accessOrder) {
        super(initialCapacity, loadFactor);
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> other) {
        copyEntries(other);
    }

    public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int numMappings) {
        return new LinkedHashMap<>(capacityFor(numMappings, "mappings"));
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return false;
    }

    public V get(Object key) {
        HashNode<K, V> node = findNode(key);
        return node == null ? null : use(node);
    }

    public V getOrDefault(Object key, V fallback) {
        HashNode<K, V> node = findNode(key);
        return node == null ? fallback : use(node);
    }

    public V putFirst(K key, V value) {
        return putAtEndThroughPut(key, value, true);
    }

    public V putLast(K key, V value) {
        return putAtEndThroughPut(key, value, false);
    }

    public Map.Entry<K, V> lastEntry() {
        return tail == null ? null : FixedEntry.snapshot(tail);
    }

    public Set<K> keySet() {
        return sequencedKeySet();
    }

    public Collection<V> values() {
        return sequencedValues();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return sequencedEntrySet();
    }

    public SequencedSet<K> sequencedKeySet() {
        return new Keys<>(this, false);
    }

    public SequencedCollection<V> sequencedValues() {
        return new Values<>(this, false);
    }

    public SequencedSet<Map.Entry<K, V>> sequencedEntrySet() {
        return new Entries<>(this, false);
    }

    public SequencedMap<K, V> reversed() {
        return new ReversedLinkedMap<>(this);
    }

    void copyEntries(Map<? extends K, ? extends V> other) {
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
            HashNode<K, V> node = findNode(entry.getKey());
            if (node == null) {
                addNode(entry.getKey(), entry.getValue(), HashNode.BACK, false);
            } else {
                node.value = entry.getValue();
            }
        }
    }

    Node<K, V> newNode(K key, V value) {
        return new Node<>(key, value);
    }

    @OutOfLine
    void insertNode(K key, V value, int place) {
        addNode(key, value, place, putsFirst);
        evictEldest();
    }

    @OutOfLine
    void removeNode(HashNode<K, V> node) {
        unindexNode(node);
        unlink(Raw.<Node<K, V>>as(node));
    }

    void resetNodes() {
        super.resetNodes();
        head = null;
        tail = null;
    }

    @OutOfLine
    void nodeUsed(HashNode<K, V> node) {
        moveToEnd(Raw.<Node<K, V>>as(node), putsFirst);
    }

    HashNode<K, V> firstNode() {
        return head;
    }

    HashNode<K, V> nodeAfterChange(HashNode<K, V> node) {
        return nodeAfter(node);
    }

    final <T> Iterator<T> partIterator(int part, boolean backwards) {
        return new HashCursor<K, V, T>(this, part, backwards, backwards ? tail : head);
    }

    private V use(HashNode<K, V> node) {
        if (accessOrder) {
            nodeUsed(node);
        }
        return node.value;
    }

    /** As on the JVM, a subclass's {@code put} sees the entry. */
    private V putAtEndThroughPut(K key, V value, boolean front) {
        boolean movedOnUse = accessOrder;
        accessOrder = true;
        putsFirst = front;
        try {
            return put(key, value);
        } finally {
            accessOrder = movedOnUse;
            putsFirst = false;
        }
    }

    final V putAtEnd(K key, V value, boolean front) {
        Node<K, V> node = Raw.as(findNode(key));
        if (node == null) {
            addNode(key, value, HashNode.BACK, front);
            evictEldest();
            return null;
        }
        moveToEnd(node, front);
        return node.setValue(value);
    }

    private void addNode(K key, V value, int place, boolean front) {
        Node<K, V> node = newNode(key, value);
        node.place = place;
        indexNode(node.key, node);
        link(node, front);
    }

    private void evictEldest() {
        Node<K, V> eldest = head;
        if (removeEldestEntry(eldest)) {
            // The hook may have removed the entry itself.
            discardKey(eldest.key);
        }
    }

    private void moveToEnd(Node<K, V> node, boolean front) {
        if (node != (front ? head : tail)) {
            unlink(node);
            link(node, front);
            modCount = Plain.plus(modCount, 1);
        }
    }

    private void link(Node<K, V> node, boolean front) {
        if (head == null) {
            head = node;
            tail = node;
        } else if (front) {
            node.after = head;
            head.before = node;
            head = node;
        } else {
            node.before = tail;
            tail.after = node;
            tail = node;
        }
    }

    private void unlink(Node<K, V> node) {
        Node<K, V> before = node.before;
        Node<K, V> after = Raw.as(node.after);
        if (before == null) {
            head = after;
        } else {
            before.after = after;
            node.before = null;
        }
        if (after == null) {
            tail = before;
        } else {
            after.before = before;
            node.after = null;
        }
    }

    static class Node<K, V> extends HashNode<K, V> {
        Node<K, V> before;

        Node(K key, V value) {
            super(key, value, BACK);
        }
    }

    private static final class Keys<K> extends MapViews.Keys<K> implements SequencedSet<K> {
        private final LinkedHashMap<K, ?> owner;
        private final boolean backwards;

        Keys(LinkedHashMap<K, ?> owner, boolean backwards) {
            super(owner);
            this.owner = owner;
            this.backwards = backwards;
        }

        public Iterator<K> iterator() {
            return owner.partIterator(MapViews.KEYS, backwards);
        }

        Walk<K> walk() {
            return Walks.over(iterator());
        }

        public void forEach(Consumer<? super K> action) {
            if (backwards) {
                iterator().forEachRemaining(action);
            } else {
                super.forEach(action);
            }
        }

        public SequencedSet<K> reversed() {
            return new Keys<>(owner, !backwards);
        }
    }

    private static final class Values<V> extends MapViews.Values<V> implements SequencedCollection<V> {
        private final LinkedHashMap<?, V> owner;
        private final boolean backwards;

        Values(LinkedHashMap<?, V> owner, boolean backwards) {
            super(owner);
            this.owner = owner;
            this.backwards = backwards;
        }

        public Iterator<V> iterator() {
            return owner.partIterator(MapViews.VALUES, backwards);
        }

        Walk<V> walk() {
            return Walks.over(iterator());
        }

        public void forEach(Consumer<? super V> action) {
            if (backwards) {
                iterator().forEachRemaining(action);
            } else {
                super.forEach(action);
            }
        }

        public SequencedCollection<V> reversed() {
            return new Values<>(owner, !backwards);
        }
    }

    private static final class Entries<K, V> extends MapViews.Entries<K, V> implements SequencedSet<Map.Entry<K, V>> {
        private final LinkedHashMap<K, V> owner;
        private final boolean backwards;

        Entries(LinkedHashMap<K, V> owner, boolean backwards) {
            super(owner);
            this.owner = owner;
            this.backwards = backwards;
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return owner.partIterator(MapViews.ENTRIES, backwards);
        }

        Walk<Map.Entry<K, V>> walk() {
            return Walks.over(iterator());
        }

        public void forEach(Consumer<? super Map.Entry<K, V>> action) {
            if (backwards) {
                iterator().forEachRemaining(action);
            } else {
                super.forEach(action);
            }
        }

        public SequencedSet<Map.Entry<K, V>> reversed() {
            return new Entries<>(owner, !backwards);
        }
    }
}
