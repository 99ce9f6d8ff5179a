package java.util;

import moonbean.internal.Walk;

/** The keys, values or entries of a {@link TreeMap}. It steps on only when it is asked, and so sees new entries. */
final class TreeWalk<T> implements Walk<T> {
    private final RedBlackTree<?, ?> tree;
    private final int part;
    private final int expected;
    private RedBlackTree.Node<?, ?> node;
    private boolean started;

    TreeWalk(RedBlackTree<?, ?> tree, int part) {
        this.tree = tree;
        this.part = part;
        expected = tree.modCount;
        node = tree.end(false);
    }

    public boolean hasNext() {
        if (started && node != null) {
            node = node.neighbour(true);
        }
        started = true;
        return node != null;
    }

    public T next() {
        return MapViews.select(node, part);
    }

    public void check() {
        Bounds.checkUnchanged(tree.modCount, expected);
    }
}
