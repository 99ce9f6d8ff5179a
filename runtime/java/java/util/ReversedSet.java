package java.util;

/** A sequenced set seen from its other end, given its elements in that order. */
final class ReversedSet<E> extends SequencedView.OfSet<E> {
    private final SequencedSet<E> original;

    ReversedSet(SequencedSet<E> original, Set<E> backwards) {
        super(backwards, () -> original);
        this.original = original;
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
