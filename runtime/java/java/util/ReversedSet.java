package java.util;

/** A sequenced set seen from its other end, given its elements in that order. */
final class ReversedSet<E> extends AbstractSet<E> implements SequencedSet<E> {
    private final SequencedSet<E> original;
    private final Set<E> backwards;

    ReversedSet(SequencedSet<E> original, Set<E> backwards) {
        this.original = original;
        this.backwards = backwards;
    }

    public SequencedSet<E> reversed() {
        return original;
    }

    public Iterator<E> iterator() {
        return backwards.iterator();
    }

    public int size() {
        return original.size();
    }

    public boolean contains(Object value) {
        return original.contains(value);
    }

    public boolean add(E element) {
        return original.add(element);
    }

    public void addFirst(E element) {
        original.addLast(element);
    }

    public void addLast(E element) {
        original.addFirst(element);
    }
}
