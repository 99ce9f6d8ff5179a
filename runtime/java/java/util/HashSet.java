package java.util;

import java.io.Serializable;
import moonbean.internal.Core;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** A set of the keys of a {@link HashMap}. */
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    HashMap<E, Object> map;

    public HashSet() {
        map = new HashMap<>();
    }

    public HashSet(int initialCapacity) {
        map = new HashMap<>(initialCapacity);
    }

    public HashSet(int initialCapacity, float loadFactor) {
        map = new HashMap<>(initialCapacity, loadFactor);
    }

    public HashSet(Collection<? extends E> elements) {
        map = HashMap.newHashMap(Math.max(elements.size(), 12));
        addAll(elements);
    }

    /** For {@link LinkedHashSet}. The second parameter keeps {@code new HashSet<>(null)} unambiguous. */
    HashSet(HashMap<E, Object> map, boolean linked) {
        this.map = map;
    }

    public static <T> HashSet<T> newHashSet(int numElements) {
        return new HashSet<>(HashMap.capacityFor(numElements, "elements"));
    }

    public int size() {
        return map.size;
    }

    public boolean isEmpty() {
        return map.size == 0;
    }

    public boolean contains(Object value) {
        return map.findNode(value) != null;
    }

    public boolean add(E element) {
        return map.addKey(element);
    }

    public boolean remove(Object value) {
        return map.discardKey(value);
    }

    public void clear() {
        map.clear();
    }

    public Iterator<E> iterator() {
        return map.partIterator(MapViews.KEYS);
    }

    public Spliterator<E> spliterator() {
        return Walks.spliterator(this, Spliterator.DISTINCT);
    }

    Walk<E> walk() {
        return map.partWalk(MapViews.KEYS);
    }

    int walkLength() {
        return map.size;
    }

    public Object[] toArray() {
        return elementArray();
    }

    Object[] elementArray() {
        Object[] array = new Object[map.size];
        HashNode<E, Object> node = map.firstNode();
        for (int i = 0; node != null; node = map.nodeAfter(node)) {
            array[i++] = node.key;
        }
        return array;
    }

    public Object clone() {
        HashSet<E> copy = Core.copyObject(this);
        copy.map = Raw.as(map.clone());
        return copy;
    }
}
