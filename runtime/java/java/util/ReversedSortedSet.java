package java.util;

/** A sorted set that has no descending view of its own, seen backwards between optional bounds. */
final class ReversedSortedSet<E> extends AbstractSet<E> implements SortedSet<E> {
    private final SortedSet<E> base;
    private final KeyRange<E> range;

    ReversedSortedSet(SortedSet<E> base) {
        this(base, new KeyRange<>(base.comparator()));
    }

    private ReversedSortedSet(SortedSet<E> base, KeyRange<E> range) {
        this.base = base;
        this.range = range;
    }

    public Iterator<E> iterator() {
        ArrayList<E> elements = new ArrayList<>();
        for (E element : base) {
            if (range.contains(element)) {
                elements.add(element);
            }
        }
        return new BackwardCursor<>(elements, base::remove);
    }

    public int size() {
        return range.isWhole() ? base.size() : Elements.count(iterator());
    }

    public boolean contains(Object value) {
        return range.contains(value) && base.contains(value);
    }

    public boolean add(E element) {
        range.require(element);
        return base.add(element);
    }

    public boolean remove(Object value) {
        return range.contains(value) && base.remove(value);
    }

    public Comparator<? super E> comparator() {
        return Collections.reverseOrder(base.comparator());
    }

    public E first() {
        return range.isWhole() ? base.last() : iterator().next();
    }

    public E last() {
        return range.isWhole() ? base.first() : new ArrayList<>(this).getLast();
    }

    public SortedSet<E> subSet(E from, E to) {
        return new ReversedSortedSet<>(base, range.between(to, false, from, true));
    }

    public SortedSet<E> headSet(E to) {
        return new ReversedSortedSet<>(base, range.above(to, false));
    }

    public SortedSet<E> tailSet(E from) {
        return new ReversedSortedSet<>(base, range.below(from, true));
    }

    public SortedSet<E> reversed() {
        return range.isWhole() ? base : new ReversedSortedSet<>(this);
    }
}
