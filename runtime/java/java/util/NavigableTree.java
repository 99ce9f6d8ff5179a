package java.util;

/** What a {@link TreeMap} shares with its views: all that follows from finding a node, an end and a neighbour. */
abstract class NavigableTree<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    RedBlackTree<K, V> tree;
    final boolean descending;

    NavigableTree(RedBlackTree<K, V> tree, boolean descending) {
        this.tree = tree;
        this.descending = descending;
    }

    /** The map that this is, or is a view of. */
    abstract TreeMap<K, V> whole();

    abstract KeyRange<K> keyRange();

    abstract RedBlackTree.Node<K, V> entryFor(Object key);

    /** The last or the first node, in this map's own direction. */
    abstract RedBlackTree.Node<K, V> endNode(boolean last);

    /** The nearest node after or before a key, in this map's own direction. */
    abstract RedBlackTree.Node<K, V> nearNode(Object key, boolean after, boolean inclusive);

    /** Adds a key with no value, as a set does, and says whether it was new. */
    abstract boolean addKey(K key);

    public V get(Object key) {
        RedBlackTree.Node<K, V> node = entryFor(key);
        return node == null ? null : node.value;
    }

    public V remove(Object key) {
        RedBlackTree.Node<K, V> node = entryFor(key);
        if (node == null) {
            return null;
        }
        V old = node.value;
        tree.delete(node);
        return old;
    }

    public K firstKey() {
        return Elements.present(endNode(false)).key;
    }

    public K lastKey() {
        return Elements.present(endNode(true)).key;
    }

    public Map.Entry<K, V> firstEntry() {
        return snapshot(endNode(false));
    }

    public Map.Entry<K, V> lastEntry() {
        return snapshot(endNode(true));
    }

    public Map.Entry<K, V> pollFirstEntry() {
        return pollEntry(endNode(false));
    }

    public Map.Entry<K, V> pollLastEntry() {
        return pollEntry(endNode(true));
    }

    public Map.Entry<K, V> lowerEntry(K key) {
        return snapshot(nearNode(key, false, false));
    }

    public Map.Entry<K, V> floorEntry(K key) {
        return snapshot(nearNode(key, false, true));
    }

    public Map.Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearNode(key, true, true));
    }

    public Map.Entry<K, V> higherEntry(K key) {
        return snapshot(nearNode(key, true, false));
    }

    public K lowerKey(K key) {
        return keyOf(nearNode(key, false, false));
    }

    public K floorKey(K key) {
        return keyOf(nearNode(key, false, true));
    }

    public K ceilingKey(K key) {
        return keyOf(nearNode(key, true, true));
    }

    public K higherKey(K key) {
        return keyOf(nearNode(key, true, false));
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<>(this);
    }

    public Set<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        return new TreeKeys<>(this);
    }

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    public NavigableMap<K, V> descendingMap() {
        return new TreeView<>(whole(), keyRange(), !descending);
    }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        KeyRange<K> range = keyRange();
        KeyRange.Bound<K> start = range.bound(from, fromInclusive, "fromKey");
        KeyRange.Bound<K> end = range.bound(to, toInclusive, "toKey");
        return new TreeView<>(whole(), descending ? range.checked(end, start) : range.checked(start, end), descending);
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return cut(to, inclusive, "toKey", descending);
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return cut(from, inclusive, "fromKey", !descending);
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    <T> Iterator<T> partIterator(int part) {
        return new Cursor<K, V, T>(this, part);
    }

    boolean discardKey(Object key) {
        RedBlackTree.Node<K, V> node = entryFor(key);
        if (node != null) {
            tree.delete(node);
        }
        return node != null;
    }

    final K pollKey(boolean last) {
        RedBlackTree.Node<K, V> node = endNode(last);
        if (node == null) {
            return null;
        }
        K key = node.key;
        tree.delete(node);
        return key;
    }

    private NavigableMap<K, V> cut(K key, boolean inclusive, String name, boolean keepsHigher) {
        KeyRange<K> range = keyRange();
        KeyRange.Bound<K> bound = range.bound(key, inclusive, name);
        KeyRange<K> part = keepsHigher ? range.checked(bound, range.high) : range.checked(range.low, bound);
        return new TreeView<>(whole(), part, descending);
    }

    private Map.Entry<K, V> pollEntry(RedBlackTree.Node<K, V> node) {
        Map.Entry<K, V> entry = snapshot(node);
        if (node != null) {
            tree.delete(node);
        }
        return entry;
    }

    private Map.Entry<K, V> snapshot(RedBlackTree.Node<K, V> node) {
        return node == null ? null : new AbstractMap.SimpleImmutableEntry<>(node.key, node.value);
    }

    private K keyOf(RedBlackTree.Node<K, V> node) {
        return node == null ? null : node.key;
    }

    private static final class Cursor<K, V, T> implements Iterator<T> {
        private final RedBlackTree<K, V> tree;
        private final boolean ascending;
        private final int part;
        private RedBlackTree.Node<K, V> upcoming;
        private RedBlackTree.Node<K, V> current;
        /** The first key beyond the view, or else the tree. Not a node, as a removal moves keys between nodes. */
        private final Object fence;
        private int expected;

        Cursor(NavigableTree<K, V> map, int part) {
            this.part = part;
            tree = map.tree;
            ascending = !map.descending;
            upcoming = map.endNode(false);
            RedBlackTree.Node<K, V> beyond = upcoming == null ? null : map.endNode(true).neighbour(ascending);
            fence = beyond == null ? tree : beyond.key;
            expected = tree.modCount;
        }

        public boolean hasNext() {
            return upcoming != null && upcoming.key != fence;
        }

        public T next() {
            RedBlackTree.Node<K, V> node = upcoming;
            if (node == null || node.key == fence) {
                throw new NoSuchElementException();
            }
            if (tree.modCount != expected) {
                throw new ConcurrentModificationException();
            }
            current = node;
            upcoming = node.neighbour(ascending);
            return MapViews.select(node, part);
        }

        public void remove() {
            Bounds.checkCurrent(current != null);
            Bounds.checkUnchanged(tree.modCount, expected);
            if (ascending && upcoming != null && current.left != null && current.right != null) {
                // The upcoming entry is about to move into the current node.
                upcoming = current;
            }
            tree.delete(current);
            current = null;
            expected = tree.modCount;
        }
    }
}
