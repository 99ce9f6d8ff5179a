package java.util;

/** A sublist or the reverse of an {@link ImmutableList}. It refuses more than an unmodifiable view does. */
class ImmutableView<E> extends UnmodifiableList.Indexed<E> {
    private final ImmutableList<E> whole;
    private final List<E> part;

    ImmutableView(ImmutableList<E> whole, List<E> part) {
        super(part);
        this.whole = whole;
        this.part = part;
    }

    public boolean contains(Object value) {
        return indexOf(value) >= 0;
    }

    public int indexOf(Object value) {
        return part.indexOf(whole.checkSought(value));
    }

    public int lastIndexOf(Object value) {
        return part.lastIndexOf(whole.checkSought(value));
    }

    public ListIterator<E> listIterator(int index) {
        if (part instanceof SubList && (index < 0 || index > size())) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size());
        }
        return super.listIterator(index);
    }

    public List<E> subList(int from, int to) {
        return new ImmutableView<>(whole, part.subList(from, to));
    }

    public List<E> reversed() {
        return new ImmutableView<>(whole, part.reversed());
    }

    public E removeFirst() {
        return part instanceof SubList ? remove(0) : super.removeFirst();
    }

    public E removeLast() {
        return part instanceof SubList ? remove(0) : super.removeLast();
    }
}
