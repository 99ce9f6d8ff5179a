package java.util;

import moonbean.internal.Walk;

/** The keys, values or entries of a {@link HashMap}. It steps on only when it is asked, and so sees new entries. */
final class HashWalk<K, V, T> implements Walk<T> {
    private final HashMap<K, V> map;
    private final int part;
    private final int expected;
    private HashNode<K, V> node;
    private boolean started;

    HashWalk(HashMap<K, V> map, int part) {
        this.map = map;
        this.part = part;
        expected = map.modCount;
        node = map.firstNode();
    }

    public boolean hasNext() {
        if (started && node != null) {
            node = map.nodeAfter(node, expected);
        }
        started = true;
        return node != null;
    }

    public T next() {
        return MapViews.select(node, part);
    }

    public void check() {
        Bounds.checkUnchanged(map.modCount, expected);
    }
}
