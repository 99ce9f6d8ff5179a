package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import moonbean.internal.Core;
import moonbean.internal.Walk;

/** A sorted map in a red-black tree. */
public class TreeMap<K, V> extends NavigableTree<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    public TreeMap() {
        super(new RedBlackTree<>(null), false);
    }

    public TreeMap(Comparator<? super K> comparator) {
        super(new RedBlackTree<>(comparator), false);
    }

    public TreeMap(Map<? extends K, ? extends V> other) {
        this();
        putAll(other);
    }

    public TreeMap(SortedMap<K, ? extends V> other) {
        this(other.comparator());
        copySorted(other);
    }

    public Comparator<? super K> comparator() {
        return tree.comparator;
    }

    public int size() {
        return tree.size;
    }

    public V put(K key, V value) {
        RedBlackTree.Node<K, V> node = tree.insert(key, value);
        return node == null ? null : node.setValue(value);
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        if (other instanceof SortedMap<?, ?> sorted && canCopy(sorted.comparator()) && !other.isEmpty()) {
            copySorted(other);
        } else {
            super.putAll(other);
        }
    }

    public V putIfAbsent(K key, V value) {
        RedBlackTree.Node<K, V> node = tree.insert(key, value);
        return node == null ? null : node.setValue(node.value == null ? value : node.value);
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> near = tree.descend(key);
        int sign = near == null ? 1 : tree.lastSign;
        if (sign == 0 && near.value != null) {
            return near.value;
        }
        int expected = tree.modCount;
        V value = function.apply(key);
        if (sign == 0 && value != null) {
            return settle(near, value, expected);
        }
        return addComputed(key, value, near, sign, expected);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = tree.find(key);
        int expected = tree.modCount;
        return node == null || node.value == null ? null : settle(node, function.apply(key, node.value), expected);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> near = tree.descend(key);
        int sign = near == null ? 1 : tree.lastSign;
        int expected = tree.modCount;
        V value = function.apply(key, sign == 0 ? near.value : null);
        return sign == 0 ? settle(near, value, expected) : addComputed(key, value, near, sign, expected);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = tree.insert(key, Objects.requireNonNull(value));
        if (node == null) {
            return value;
        }
        int expected = tree.modCount;
        return settle(node, node.value == null ? value : function.apply(node.value, value), expected);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = tree.modCount;
        for (RedBlackTree.Node<K, V> node = tree.end(false); node != null; node = node.neighbour(true)) {
            action.accept(node.key, node.value);
            Bounds.checkUnchanged(tree.modCount, expected);
        }
    }

    public V replace(K key, V value) {
        RedBlackTree.Node<K, V> node = tree.find(key);
        return node == null ? null : node.setValue(value);
    }

    public boolean replace(K key, V oldValue, V newValue) {
        RedBlackTree.Node<K, V> node = tree.find(key);
        if (node == null || !Objects.equals(oldValue, node.value)) {
            return false;
        }
        node.value = newValue;
        return true;
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        int expected = tree.modCount;
        for (RedBlackTree.Node<K, V> node = tree.end(false); node != null; node = node.neighbour(true)) {
            node.value = function.apply(node.key, node.value);
            Bounds.checkUnchanged(tree.modCount, expected);
        }
    }

    public void clear() {
        tree.clear();
    }

    public Object clone() {
        TreeMap<K, V> copy = Core.copyObject(this);
        copy.forgetViews();
        copy.tree = new RedBlackTree<>(tree.comparator);
        copy.copySorted(this);
        return copy;
    }

    TreeMap<K, V> whole() {
        return this;
    }

    <T> Walk<T> partWalk(int part) {
        return new TreeWalk<T>(tree, part);
    }

    boolean isViewEmpty() {
        return size() == 0;
    }

    KeyRange<K> keyRange() {
        return new KeyRange<>(tree.comparator);
    }

    RedBlackTree.Node<K, V> entryFor(Object key) {
        return tree.find(key);
    }

    RedBlackTree.Node<K, V> endNode(boolean last) {
        return tree.end(last);
    }

    RedBlackTree.Node<K, V> nearNode(Object key, boolean after, boolean inclusive) {
        return tree.near(key, after, inclusive);
    }

    boolean addKey(K key) {
        return tree.insert(key, null) == null;
    }

    /** Whether keys that come in the given order can be taken without comparing them. */
    final boolean canCopy(Comparator<?> order) {
        return tree.size == 0 && Objects.equals(tree.comparator, order);
    }

    private void copySorted(Map<? extends K, ? extends V> other) {
        ArrayList<RedBlackTree.Node<K, V>> nodes = new ArrayList<>();
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
            nodes.add(new RedBlackTree.Node<>(entry.getKey(), entry.getValue(), null));
        }
        tree.build(nodes);
    }

    /** Records the result of a compute method for a key that has no node. */
    private V addComputed(K key, V value, RedBlackTree.Node<K, V> parent, int sign, int expectedModCount) {
        Bounds.checkUnchanged(tree.modCount, expectedModCount);
        if (value != null) {
            tree.attach(key, value, parent, sign);
        }
        return value;
    }

    /** The same for a key that has one. */
    private V settle(RedBlackTree.Node<K, V> node, V value, int expectedModCount) {
        Bounds.checkUnchanged(tree.modCount, expectedModCount);
        if (value == null) {
            tree.delete(node);
        } else {
            node.value = value;
        }
        return value;
    }
}
