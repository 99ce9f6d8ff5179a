package java.util;

import java.io.Serializable;
import moonbean.internal.Core;
import moonbean.internal.Raw;

/** A sorted set of the keys of a {@link TreeMap}. Its views are tree sets too. */
public class TreeSet<E> extends TreeKeys<E> implements NavigableSet<E>, Cloneable, Serializable {
    public TreeSet() {
        super(new TreeMap<E, Object>());
    }

    public TreeSet(Comparator<? super E> comparator) {
        super(new TreeMap<E, Object>(comparator));
    }

    public TreeSet(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public TreeSet(SortedSet<E> elements) {
        this(elements.comparator());
        addAll(elements);
    }

    private TreeSet(NavigableTree<E, ?> view) {
        super(view);
    }

    public boolean add(E element) {
        return map.addKey(element);
    }

    public boolean contains(Object value) {
        return map.entryFor(value) != null;
    }

    public boolean remove(Object value) {
        return map.discardKey(value);
    }

    public boolean addAll(Collection<? extends E> other) {
        if (other instanceof SortedSet<?> sorted && map instanceof TreeMap<?, ?> whole
                && whole.canCopy(sorted.comparator()) && !other.isEmpty()) {
            copySorted(map.tree, other);
            return true;
        }
        return super.addAll(other);
    }

    public Object clone() {
        TreeSet<E> copy = Core.copyObject(this);
        copy.map = new TreeMap<E, Object>(map.comparator());
        copySorted(copy.map.tree, map.keySet());
        return copy;
    }

    NavigableSet<E> keysOf(NavigableMap<E, ?> view) {
        return new TreeSet<>(Raw.<NavigableTree<E, ?>>as(view));
    }

    private static <E, V> void copySorted(RedBlackTree<E, V> tree, Collection<? extends E> elements) {
        ArrayList<RedBlackTree.Node<E, V>> nodes = new ArrayList<>();
        for (E element : elements) {
            nodes.add(new RedBlackTree.Node<>(element, null, null));
        }
        tree.build(nodes);
    }
}
