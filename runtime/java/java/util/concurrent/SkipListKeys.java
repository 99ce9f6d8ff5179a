package java.util.concurrent;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import moonbean.internal.Raw;

/** The keys of a {@link ConcurrentSkipListMap}. */
class SkipListKeys<E> extends AbstractSet<E> implements NavigableSet<E> {
    final ConcurrentSkipListMap<E, Object> map;

    SkipListKeys(NavigableMap<E, ?> map) {
        this.map = Raw.as(map);
    }

    /** A set of this kind on a view of the map. */
    NavigableSet<E> keysOf(NavigableMap<E, Object> view) {
        return new SkipListKeys<>(view);
    }

    public Iterator<E> iterator() {
        return map.keyIterator();
    }

    public Iterator<E> descendingIterator() {
        return descendingSet().iterator();
    }

    public int size() {
        return map.size();
    }

    public boolean contains(Object value) {
        return map.containsKey(value);
    }

    public boolean remove(Object value) {
        return map.remove(value) != null;
    }

    public Comparator<? super E> comparator() {
        return map.comparator();
    }

    public E first() {
        return map.firstKey();
    }

    public E last() {
        return map.lastKey();
    }

    public E pollFirst() {
        return NullFreeMap.keyOf(map.pollFirstEntry());
    }

    public E pollLast() {
        return NullFreeMap.keyOf(map.pollLastEntry());
    }

    public E lower(E value) {
        return map.lowerKey(value);
    }

    public E floor(E value) {
        return map.floorKey(value);
    }

    public E ceiling(E value) {
        return map.ceilingKey(value);
    }

    public E higher(E value) {
        return map.higherKey(value);
    }

    public NavigableSet<E> subSet(E from, E to) {
        return keysOf(map.subMap(from, to));
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return keysOf(map.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to) {
        return keysOf(map.headMap(to));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return keysOf(map.headMap(to, inclusive));
    }

    public NavigableSet<E> tailSet(E from) {
        return keysOf(map.tailMap(from));
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return keysOf(map.tailMap(from, inclusive));
    }

    public NavigableSet<E> descendingSet() {
        return keysOf(map.descendingMap());
    }
}
