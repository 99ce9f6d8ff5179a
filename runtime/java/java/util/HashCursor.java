package java.util;

/** Walks the keys, values or entries of a {@link HashMap}. */
class HashCursor<K, V, T> implements Iterator<T> {
    private final HashMap<K, V> map;
    private final int part;
    private HashNode<K, V> upcoming;
    private HashNode<K, V> current;
    private int expected;

    HashCursor(HashMap<K, V> map, int part, HashNode<K, V> first) {
        this.map = map;
        this.part = part;
        upcoming = first;
        expected = map.modCount;
    }

    HashNode<K, V> step(HashNode<K, V> node) {
        return node.after;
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
        upcoming = step(node);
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
