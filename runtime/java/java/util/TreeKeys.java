package java.util;

import moonbean.internal.Walk;

/** The keys of a {@link TreeMap} or of a view of one. */
class TreeKeys<E> extends AbstractSet<E> implements NavigableSet<E> {
    NavigableTree<E, ?> map;

    TreeKeys(NavigableTree<E, ?> map) {
        this.map = map;
    }

    /** A set of this kind on a view of the map. */
    NavigableSet<E> keysOf(NavigableMap<E, ?> view) {
        return view.navigableKeySet();
    }

    public Comparator<? super E> comparator() {
        return map.comparator();
    }

    public int size() {
        return map.size();
    }

    public boolean isEmpty() {
        return map.isEmpty();
    }

    public boolean contains(Object value) {
        return map.containsKey(value);
    }

    public boolean remove(Object value) {
        int before = map.whole().size();
        map.remove(value);
        return map.whole().size() != before;
    }

    public void clear() {
        map.clear();
    }

    public Iterator<E> iterator() {
        return map.partIterator(MapViews.KEYS);
    }

    public Spliterator<E> spliterator() {
        return new SortedSpliterator<>(Walks.spliterator(this, SortedSpliterator.TRAITS), map.comparator());
    }

    Walk<E> walk() {
        return map.partWalk(MapViews.KEYS);
    }

    int walkLength() {
        return map.size();
    }

    public Iterator<E> descendingIterator() {
        return map.descendingKeySet().iterator();
    }

    public E first() {
        return map.firstKey();
    }

    public E last() {
        return map.lastKey();
    }

    public E pollFirst() {
        return map.pollKey(false);
    }

    public E pollLast() {
        return map.pollKey(true);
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

    public NavigableSet<E> descendingSet() {
        return keysOf(map.descendingMap());
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return keysOf(map.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return keysOf(map.headMap(to, inclusive));
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return keysOf(map.tailMap(from, inclusive));
    }

    public SortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    public SortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    public SortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }
}
