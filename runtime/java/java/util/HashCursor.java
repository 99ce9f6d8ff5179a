package java.util;

import moonbean.internal.Raw;

/** Walks the keys, values or entries of a {@link HashMap}. */
final class HashCursor<K, V, T> implements Iterator<T> {
    private final HashMap<K, V> map;
    private final int part;
    /** Only for a {@link LinkedHashMap}. A subclass would cost every other loop a call for each step. */
    private final boolean backwards;
    private HashNode<K, V> upcoming;
    private HashNode<K, V> current;
    private int expected;

    HashCursor(HashMap<K, V> map, int part, boolean backwards, HashNode<K, V> first) {
        this.map = map;
        this.part = part;
        this.backwards = backwards;
        upcoming = first;
        expected = map.modCount;
    }

    public boolean hasNext() {
        return upcoming != null;
    }

    public T next() {
        HashNode<K, V> node = upcoming;
        if (map.modCount != expected) {
            throw new ConcurrentModificationException();
        }
        if (node == null) {
            throw new NoSuchElementException();
        }
        current = node;
        upcoming = backwards ? Raw.<LinkedHashMap.Node<K, V>>as(node).before : node.after;
        return MapViews.select(node, part);
    }

    public void remove() {
        Bounds.checkCurrent(current != null);
        Bounds.checkUnchanged(map.modCount, expected);
        map.removeNode(current);
        current = null;
        expected = map.modCount;
    }
}
