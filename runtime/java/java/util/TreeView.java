package java.util;

import java.io.Serializable;

/** A range of a {@link TreeMap}, in either direction. */
final class TreeView<K, V> extends NavigableTree<K, V> implements Serializable {
    private final TreeMap<K, V> whole;
    private final KeyRange<K> range;
    private int knownSize;
    /** The tree's {@code modCount} when the entries were last counted. */
    private int countedAt = -1;

    TreeView(TreeMap<K, V> whole, KeyRange<K> range, boolean descending) {
        super(whole.tree, descending);
        this.whole = whole;
        this.range = range;
    }

    public Comparator<? super K> comparator() {
        return descending ? ReverseOrder.of(tree.comparator) : tree.comparator;
    }

    public int size() {
        if (range.isWhole()) {
            return tree.size;
        }
        if (countedAt != tree.modCount) {
            knownSize = Elements.count(partIterator(MapViews.KEYS));
            countedAt = tree.modCount;
        }
        return knownSize;
    }

    public boolean isEmpty() {
        return endNode(false) == null;
    }

    public V put(K key, V value) {
        range.require(key);
        return whole.put(key, value);
    }

    public V get(Object key) {
        return range.contains(key) ? whole.get(key) : null;
    }

    public boolean containsKey(Object key) {
        return range.contains(key) && whole.containsKey(key);
    }

    public V remove(Object key) {
        return range.contains(key) ? whole.remove(key) : null;
    }

    public void clear() {
        Iterator<K> cursor = partIterator(MapViews.KEYS);
        while (cursor.hasNext()) {
            Elements.take(cursor);
        }
    }

    boolean addKey(K key) {
        range.require(key);
        return tree.insert(key, null) == null;
    }

    TreeMap<K, V> whole() {
        return whole;
    }

    KeyRange<K> keyRange() {
        return range;
    }

    RedBlackTree.Node<K, V> entryFor(Object key) {
        return range.contains(key) ? tree.find(key) : null;
    }

    RedBlackTree.Node<K, V> endNode(boolean last) {
        boolean highest = last != descending;
        KeyRange.Bound<K> bound = highest ? range.high : range.low;
        return unlessPast(bound == null ? tree.end(highest) : tree.near(bound.key, !highest, bound.inclusive), !highest);
    }

    RedBlackTree.Node<K, V> nearNode(Object key, boolean after, boolean inclusive) {
        boolean above = after != descending;
        if (above ? range.startsAfter(key) : range.endsBefore(key)) {
            return endNode(!after);
        }
        return unlessPast(tree.near(key, above, inclusive), above);
    }

    /** Drops a node that lies beyond the high or the low end. */
    private RedBlackTree.Node<K, V> unlessPast(RedBlackTree.Node<K, V> node, boolean high) {
        return node == null || (high ? range.endsBefore(node.key) : range.startsAfter(node.key)) ? null : node;
    }
}
