package java.util;

import java.io.Serializable;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** A set of the keys of a {@link LinkedHashMap}. */
public class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E>, Cloneable, Serializable {
    public LinkedHashSet() {
        super(new LinkedHashMap<>(), true);
    }

    public LinkedHashSet(int initialCapacity) {
        super(new LinkedHashMap<>(initialCapacity), true);
    }

    public LinkedHashSet(int initialCapacity, float loadFactor) {
        super(new LinkedHashMap<>(initialCapacity, loadFactor), true);
    }

    public LinkedHashSet(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public static <T> LinkedHashSet<T> newLinkedHashSet(int numElements) {
        return new LinkedHashSet<>(HashMap.capacityFor(numElements, "elements"));
    }

    public void addFirst(E element) {
        linkedMap().putAtEnd(element, null, true);
    }

    public void addLast(E element) {
        linkedMap().putAtEnd(element, null, false);
    }

    public E getFirst() {
        return Elements.present(map.firstNode()).key;
    }

    public E removeFirst() {
        HashNode<E, Object> first = Elements.present(map.firstNode());
        map.removeNode(first);
        return first.key;
    }

    public SequencedSet<E> reversed() {
        return new ReversedSet<>(this, linkedMap().sequencedKeySet().reversed());
    }

    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
    }

    Walk<E> walk() {
        return Walks.over(iterator());
    }

    int walkLength() {
        return size();
    }

    private LinkedHashMap<E, Object> linkedMap() {
        return Raw.as(map);
    }
}
