package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import moonbean.internal.Core;
import moonbean.internal.Count;
import moonbean.internal.Inline;
import moonbean.internal.InlineForNewKey;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** A map on Lua tables. Lookups go through Lua's own hashing; {@link HashOrder} gives the JVM's iteration order. */
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private static final int MAX_CAPACITY = 1 << 30;
    private static final int UNALLOCATED = -1;
    /** Making a shortcut costs as much as several lookups, so a key that is soon done with gets none. */
    private static final int HITS_FOR_SHORTCUT = 8;

    /**
     * The keys that Lua compares as Java does, to their nodes: strings, Integers and objects hashed by identity. It is
     * also a shortcut for a chained key with a fixed hash, once that very object has often been looked up.
     */
    Object direct = Raw.newTable();
    /** The other keys' probes to chains of nodes; null until there is such a key. */
    private Object chains;
    /** Whether Long and Double keys are their own probes, their hashes being slow. The first chained key decides. */
    private boolean probesByValue;
    /** Whether a string is in a chain, because Fengari took it for another key of {@code direct}. */
    private boolean chainsStrings;
    /** The probe of the last key that was looked for in vain, so that adding it does not hash it again. */
    private Object missedProbe;

    /** The nodes that {@code order} has not seen, oldest first, from 1. */
    Object pending = Raw.newTable();
    int pendingCount;
    private HashOrder<K, V> order;

    /** The length that the JVM's table would have. Before the first insertion: the length asked for, or 0. */
    int capacity;
    private int threshold = UNALLOCATED;
    private double loadFactor = 0.75;

    @Count
    int size;
    int modCount;
    /** Whether {@code nodeUsed} is to be called. */
    boolean accessOrder;

    public HashMap() {
    }

    public HashMap(int initialCapacity) {
        if (initialCapacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + initialCapacity);
        }
        planCapacity(initialCapacity);
    }

    public HashMap(int initialCapacity, float loadFactor) {
        this(initialCapacity);
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
    }

    public HashMap(Map<? extends K, ? extends V> other) {
        storeAll(other);
    }

    public static <K, V> HashMap<K, V> newHashMap(int numMappings) {
        return new HashMap<>(capacityFor(numMappings, "mappings"));
    }

    static int capacityFor(int count, String noun) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative number of " + noun + ": " + count);
        }
        return (int) Math.ceil(count / 0.75);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public V get(Object key) {
        HashNode<K, V> node = findNode(key);
        return node == null ? null : node.value;
    }

    public V getOrDefault(Object key, V fallback) {
        HashNode<K, V> node = findNode(key);
        return node == null ? fallback : node.value;
    }

    public boolean containsKey(Object key) {
        return findNode(key) != null;
    }

    public V put(K key, V value) {
        return storeValue(key, value);
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        storeAll(other);
    }

    public V putIfAbsent(K key, V value) {
        HashNode<K, V> node = findNode(key);
        if (node == null) {
            insertNode(key, value, HashNode.BACK);
            return null;
        }
        return updateNode(node, node.value == null ? value : node.value);
    }

    public V remove(Object key) {
        HashNode<K, V> node = findNode(key);
        if (node == null) {
            return null;
        }
        removeNode(node);
        return node.value;
    }

    public boolean remove(Object key, Object value) {
        HashNode<K, V> node = findNode(key);
        if (node == null || !Objects.equals(value, node.value)) {
            return false;
        }
        removeNode(node);
        return true;
    }

    public V replace(K key, V value) {
        HashNode<K, V> node = findNode(key);
        return node == null ? null : updateNode(node, value);
    }

    public boolean replace(K key, V oldValue, V newValue) {
        HashNode<K, V> node = findNode(key);
        if (node == null || !Objects.equals(node.value, oldValue)) {
            return false;
        }
        updateNode(node, newValue);
        return true;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        HashNode<K, V> node = findToCompute(key);
        if (node != null && node.value != null) {
            touchNode(node);
            return node.value;
        }
        int expected = modCount;
        Object probe = missedProbe;
        V value = function.apply(key);
        missedProbe = probe;
        Bounds.checkUnchanged(modCount, expected);
        return value == null ? null : settle(key, node, value);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        HashNode<K, V> node = findNode(key);
        if (node == null || node.value == null) {
            return null;
        }
        int expected = modCount;
        V value = function.apply(key, node.value);
        Bounds.checkUnchanged(modCount, expected);
        return settle(key, node, value);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        HashNode<K, V> node = findToCompute(key);
        int expected = modCount;
        Object probe = missedProbe;
        V value = function.apply(key, node == null ? null : node.value);
        missedProbe = probe;
        Bounds.checkUnchanged(modCount, expected);
        return settle(key, node, value);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) {
            throw new NullPointerException();
        }
        HashNode<K, V> node = findToCompute(key);
        if (node == null || node.value == null) {
            return settle(key, node, value);
        }
        int expected = modCount;
        V merged = function.apply(node.value, value);
        Bounds.checkUnchanged(modCount, expected);
        if (merged == null) {
            removeNode(node);
        } else {
            node.value = merged;
            touchNode(node);
        }
        return merged;
    }

    public void clear() {
        modCount = Plain.plus(modCount, 1);
        if (size > 0) {
            resetNodes();
        }
    }

    public Set<K> keySet() {
        return keptKeys();
    }

    public Collection<V> values() {
        return keptValues();
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new HashViews.Entries<>(this);
    }

    /**
     * All maps keep their views in the same fields, so type-flow analysis finds every map's view there. It does not follow
     * a value through {@code Raw.or}, and takes the declared result type of this method and the next instead.
     */
    private HashViews.Keys<K> keptKeys() {
        return Raw.as(Raw.or(super.keySet(), null));
    }

    private HashViews.Values<V> keptValues() {
        return Raw.as(Raw.or(super.values(), null));
    }

    final Set<K> newKeySet() {
        return new HashViews.Keys<>(this);
    }

    final Collection<V> newValues() {
        return new HashViews.Values<>(this);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (HashNode<K, V> node = firstNode(); node != null; node = nodeAfter(node, expected)) {
            action.accept(node.key, node.value);
        }
        Bounds.checkUnchanged(modCount, expected);
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        int expected = modCount;
        for (HashNode<K, V> node = firstNode(); node != null; node = nodeAfter(node, expected)) {
            node.value = function.apply(node.key, node.value);
        }
        Bounds.checkUnchanged(modCount, expected);
    }

    public Object clone() {
        HashMap<K, V> copy = Core.copyObject(this);
        copy.forgetViews();
        copy.resetNodes();
        copy.capacity = 0;
        copy.threshold = UNALLOCATED;
        copy.copyEntries(this);
        return copy;
    }

    <T> Iterator<T> partIterator(int part) {
        return new HashCursor<K, V, T>(this, part, false, firstNode());
    }

    <T> Walk<T> partWalk(int part) {
        return new HashWalk<K, V, T>(this, part);
    }

    <T> void forEachPart(Collection<T> view, int part, Consumer<? super T> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (HashNode<K, V> node = firstNode(); node != null; node = nodeAfter(node, expected)) {
            action.accept(MapViews.<T>select(node, part));
        }
        Bounds.checkUnchanged(modCount, expected);
    }

    int viewSize() {
        return size;
    }

    boolean isViewEmpty() {
        return size == 0;
    }

    public boolean containsValue(Object value) {
        for (HashNode<K, V> node = firstNode(); node != null; node = nodeAfter(node)) {
            if (Objects.equals(value, node.value)) {
                return true;
            }
        }
        return false;
    }

    Map.Entry<K, V> entryFor(Object key) {
        return findNode(key);
    }

    boolean discardKey(Object key) {
        HashNode<K, V> node = findNode(key);
        if (node != null) {
            removeNode(node);
        }
        return node != null;
    }

    final HashNode<K, V> findNode(Object key) {
        HashNode<K, V> node = Raw.get(direct, key);
        if ((node == null && chains != null) || (node != null && Raw.isMistakenFor(node.key, key))) {
            node = findChained(key);
        }
        return node;
    }

    @InlineForNewKey
    HashNode<K, V> findChained(Object key) {
        if (key instanceof String && !chainsStrings) {
            return null;
        }
        Object probe = probeOf(key);
        HashNode<K, V> node = Raw.get(chains, probe);
        while (node != null) {
            K held = node.key;
            if (held == key) {
                if (node.countHit() == HITS_FOR_SHORTCUT && hasFixedHash(held)) {
                    Raw.set(direct, held, node);
                }
                break;
            }
            if (key != null && key.equals(held)) {
                break;
            }
            node = node.nextInChain();
        }
        if (node == null) {
            missedProbe = probe;
        }
        return node;
    }

    /** Whether the key's hash never changes. The optimiser writes this method's body (fixed-hash-listing.ts). */
    @OutOfLine
    private static boolean hasFixedHash(Object key) {
        return false;
    }

    @Inline
    private Object probeOf(Object key) {
        if (probesByValue && isWide(key)) {
            double number = Raw.<Number>as(key).doubleValue();
            if (number > -0x1p53 && number < 0x1p53) {
                // Small probes would give the table an array part, and LuaJIT could then compile no large lookup.
                return Plain.key(key instanceof Long ? number + 2e15 : number);
            }
        }
        return key == null ? 0 : key.hashCode();
    }

    private static boolean isWide(Object key) {
        return key instanceof Long || key instanceof Double;
    }

    /** A key that can change is placed by the hash that it had when it was added. */
    final int hashOfNode(HashNode<K, V> node) {
        Object probe = node.probe();
        return probe == null || probesByValue ? Objects.hashCode(node.key) : Raw.asInt(probe);
    }

    final V storeValue(K key, V value) {
        HashNode<K, V> node = findNode(key);
        if (node == null) {
            insertNode(key, value, HashNode.BACK);
            return null;
        }
        return updateNode(node, value);
    }

    /** Adds a key with no value, as a set does, and says whether it was new. */
    final boolean addKey(K key) {
        if (findNode(key) != null) {
            return false;
        }
        insertNode(key, null, HashNode.BACK);
        return true;
    }

    final void storeAll(Map<? extends K, ? extends V> other) {
        int count = other.size();
        if (count == 0) {
            return;
        }
        if (threshold == UNALLOCATED) {
            planCapacity(count / loadFactor);
        } else {
            while (count > threshold && capacity < MAX_CAPACITY) {
                growCapacity();
            }
        }
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
            storeValue(entry.getKey(), entry.getValue());
        }
    }

    /** Fills a new map. */
    void copyEntries(Map<? extends K, ? extends V> other) {
        storeAll(other);
    }

    /** Returns the old value. */
    private V updateNode(HashNode<K, V> node, V value) {
        V old = node.value;
        node.value = value;
        touchNode(node);
        return old;
    }

    private void touchNode(HashNode<K, V> node) {
        if (accessOrder) {
            nodeUsed(node);
        }
    }

    /** The compute methods grow the table before their lookup, and not after their insertion as {@code put} does. */
    private HashNode<K, V> findToCompute(K key) {
        if (size > threshold) {
            growToCompute();
        }
        return findNode(key);
    }

    @OutOfLine
    private void growToCompute() {
        growCapacity();
        if (order != null) {
            // This is no modification, so an iterator may be under way, and on the JVM it sees the new table.
            order.update(this);
        }
    }

    /** Records the result of a compute method. */
    @OutOfLine
    private V settle(K key, HashNode<K, V> node, V value) {
        if (node == null) {
            if (value != null) {
                insertNode(key, value, HashNode.FRONT);
            }
        } else if (value == null) {
            removeNode(node);
        } else {
            updateNode(node, value);
        }
        return value;
    }

    @OutOfLine
    void insertNode(K key, V value, int place) {
        HashNode<K, V> node;
        Object probe = missedProbe;
        if (probe != null && !(key instanceof String) && !(key instanceof Integer)
                && (place == HashNode.FRONT || Raw.get(chains, probe) == null)) {
            // The usual case of chainNode, where the node starts its chain.
            node = new HashNode.Chained<>(key, value, place, probe, Raw.get(chains, probe));
            Raw.set(chains, probe, node);
            missedProbe = null;
            size = Plain.plus(size, 1);
            modCount = Plain.plus(modCount, 1);
        } else {
            node = new HashNode<>(key, value, place);
            indexNode(key, node);
        }
        int slot = Plain.plus(pendingCount, 1);
        pendingCount = slot;
        Raw.set(pending, slot, node);
        if (size > threshold && place == HashNode.BACK) {
            growCapacity();
        }
    }

    final void indexNode(K key, HashNode<K, V> node) {
        if (key instanceof Integer || (key instanceof String && Raw.get(direct, key) == null)) {
            Raw.set(direct, key, node);
        } else {
            chainNode(node);
        }
        size = Plain.plus(size, 1);
        modCount = Plain.plus(modCount, 1);
    }

    @OutOfLine
    void chainNode(HashNode<K, V> node) {
        K key = node.key;
        Object probe = missedProbe;
        missedProbe = null;
        if (chains == null) {
            probesByValue = isWide(key);
        }
        if (key instanceof String) {
            chainsStrings = true;
        }
        if (probe == null || key instanceof String) {
            probe = probeOf(key);
        }
        if (chains == null) {
            // Most maps have one kind of key, so a map that needs chains anyway does not ask.
            if (Core.isIdentityHash(key, probe)) {
                Raw.set(direct, key, node);
                return;
            }
            chains = Raw.newTable();
        }
        node.setProbe(probe);
        // A chain has the order of the JVM's bucket, so a lookup compares the same keys.
        HashNode<K, V> last = Raw.get(chains, probe);
        if (last == null || node.place != HashNode.BACK) {
            if (last != null) {
                node.setNextInChain(last);
            }
            Raw.set(chains, probe, node);
            return;
        }
        while (last.nextInChain() != null) {
            last = last.nextInChain();
        }
        last.setNextInChain(node);
    }

    @OutOfLine
    void removeNode(HashNode<K, V> node) {
        unindexNode(node);
        if (node.place >= 0) {
            order.unlink(node);
            return;
        }
        node.place = HashNode.GONE;
        if (Plain.minus(pendingCount, size) > Plain.plus(size, 8)) {
            sweepPending();
        }
    }

    final void unindexNode(HashNode<K, V> node) {
        size = Plain.minus(size, 1);
        modCount = Plain.plus(modCount, 1);
        if (node.probe() == null) {
            Raw.set(direct, node.key, null);
            return;
        }
        if (Raw.get(direct, node.key) == node) {
            Raw.set(direct, node.key, null);
        }
        HashNode<K, V> before = Raw.get(chains, node.probe());
        if (before == node) {
            Raw.set(chains, node.probe(), node.nextInChain());
            return;
        }
        while (before.nextInChain() != node) {
            before = before.nextInChain();
        }
        before.setNextInChain(node.nextInChain());
    }

    @OutOfLine
    private void sweepPending() {
        Object table = pending;
        int last = pendingCount;
        int kept = 0;
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            HashNode<K, V> node = Raw.get(table, slot);
            Raw.set(table, slot, null);
            if (node.place != HashNode.GONE) {
                kept = Plain.plus(kept, 1);
                Raw.set(table, kept, node);
            }
        }
        pendingCount = kept;
    }

    void resetNodes() {
        direct = Raw.newTable();
        chains = chains == null ? null : Raw.newTable();
        missedProbe = null;
        pending = Raw.newTable();
        pendingCount = 0;
        order = null;
        size = 0;
    }

    void nodeUsed(HashNode<K, V> node) {
    }

    @OutOfLine
    HashNode<K, V> firstNode() {
        if (size == 0) {
            return null;
        }
        if (order == null) {
            order = new HashOrder<>();
        }
        if (pendingCount != 0 || !order.hasCapacity(capacity)) {
            order.update(this);
        }
        return order.head.after;
    }

    HashNode<K, V> nodeAfter(HashNode<K, V> node) {
        return node.after;
    }

    /** For the loops that report a change only at their end. */
    final HashNode<K, V> nodeAfter(HashNode<K, V> node, int expectedModCount) {
        return modCount == expectedModCount ? nodeAfter(node) : nodeAfterChange(node);
    }

    /** On the JVM such a loop sees the later buckets as they now are, and nothing once the table has grown. */
    @OutOfLine
    HashNode<K, V> nodeAfterChange(HashNode<K, V> node) {
        if (order == null || !order.hasCapacity(capacity)) {
            return null;
        }
        order.update(this);
        return order.liveAfter(node);
    }

    private void planCapacity(double wanted) {
        if (capacity == 0) {
            capacity = 1;
        }
        while (capacity < wanted && capacity < MAX_CAPACITY) {
            capacity *= 2;
        }
    }

    @OutOfLine
    private void growCapacity() {
        if (threshold == UNALLOCATED) {
            if (capacity == 0) {
                capacity = 16;
            }
            threshold = (int) (capacity * loadFactor);
            if (size <= threshold) {
                return;
            }
        }
        if (capacity < MAX_CAPACITY) {
            capacity = Plain.plus(capacity, capacity);
            boolean doubles = capacity > 16 && threshold > 0 && threshold < MAX_CAPACITY;
            threshold = doubles ? Plain.plus(threshold, threshold) : (int) (capacity * loadFactor);
        }
    }
}
