package java.util;

import java.io.Serializable;
import moonbean.internal.Raw;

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
        linkedMap().putFirst(element, null);
    }

    public void addLast(E element) {
        linkedMap().putLast(element, null);
    }

    public SequencedSet<E> reversed() {
        return new ReversedSet<>(this, linkedMap().sequencedKeySet().reversed());
    }

    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
    }

    private LinkedHashMap<E, Object> linkedMap() {
        return Raw.as(map);
    }
}
