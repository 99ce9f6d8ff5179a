package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;

/** A sorted set with no null, which may be changed while it is being iterated. */
public class ConcurrentSkipListSet<E> extends SkipListKeys<E> implements NavigableSet<E>, Cloneable, Serializable {
    public ConcurrentSkipListSet() {
        super(new ConcurrentSkipListMap<E, Object>());
    }

    public ConcurrentSkipListSet(Comparator<? super E> comparator) {
        super(new ConcurrentSkipListMap<E, Object>(comparator));
    }

    public ConcurrentSkipListSet(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public ConcurrentSkipListSet(SortedSet<E> elements) {
        this(elements.comparator());
        addAll(elements);
    }

    private ConcurrentSkipListSet(NavigableMap<E, Object> view) {
        super(view);
    }

    public boolean add(E element) {
        return map.put(element, element) == null;
    }

    public boolean removeAll(Collection<?> other) {
        int before = size();
        other.forEach(this::remove);
        return size() != before;
    }

    public ConcurrentSkipListSet<E> clone() {
        return new ConcurrentSkipListSet<>(map.clone());
    }

    NavigableSet<E> keysOf(NavigableMap<E, Object> view) {
        return new ConcurrentSkipListSet<>(view);
    }
}
