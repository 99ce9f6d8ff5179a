package java.util;

import java.util.function.UnaryOperator;
import moonbean.internal.MergeSort;
import moonbean.internal.Raw;

/** A collection whose elements have positions. */
public interface List<E> extends SequencedCollection<E> {
    E get(int index);

    E set(int index, E element);

    void add(int index, E element);

    boolean addAll(int index, Collection<? extends E> other);

    E remove(int index);

    int indexOf(Object value);

    int lastIndexOf(Object value);

    ListIterator<E> listIterator();

    ListIterator<E> listIterator(int index);

    List<E> subList(int from, int to);

    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        ListIterator<E> cursor = listIterator();
        while (cursor.hasNext()) {
            cursor.set(operator.apply(cursor.next()));
        }
    }

    default void sort(Comparator<? super E> order) {
        Object[] elements = toArray();
        MergeSort.sortArray(elements, 0, elements.length, order);
        ListIterator<E> cursor = listIterator();
        for (Object element : elements) {
            cursor.next();
            cursor.set(Raw.<E>as(element));
        }
    }

    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    default void addFirst(E element) {
        add(0, element);
    }

    default void addLast(E element) {
        add(element);
    }

    default E getFirst() {
        Elements.requireAny(this);
        return get(0);
    }

    default E getLast() {
        Elements.requireAny(this);
        return get(size() - 1);
    }

    default E removeFirst() {
        Elements.requireAny(this);
        return remove(0);
    }

    default E removeLast() {
        Elements.requireAny(this);
        return remove(size() - 1);
    }

    default List<E> reversed() {
        return ReversedList.of(this);
    }

    static <E> List<E> of() {
        return ImmutableList.empty();
    }

    static <E> List<E> of(E e1) {
        return new ImmutableList<>(Raw.newTable(Objects.requireNonNull(e1)), 1);
    }

    static <E> List<E> of(E e1, E e2) {
        return new ImmutableList<>(Raw.newTable(Objects.requireNonNull(e1), Objects.requireNonNull(e2)), 2);
    }

    static <E> List<E> of(E e1, E e2, E e3) {
        return new ImmutableList<>(
                Raw.newTable(Objects.requireNonNull(e1), Objects.requireNonNull(e2), Objects.requireNonNull(e3)), 3);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4) {
        return ImmutableList.copying(e1, e2, e3, e4);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5) {
        return ImmutableList.copying(e1, e2, e3, e4, e5);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return ImmutableList.copying(e1, e2, e3, e4, e5, e6);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return ImmutableList.copying(e1, e2, e3, e4, e5, e6, e7);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return ImmutableList.copying(e1, e2, e3, e4, e5, e6, e7, e8);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return ImmutableList.copying(e1, e2, e3, e4, e5, e6, e7, e8, e9);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return ImmutableList.copying(e1, e2, e3, e4, e5, e6, e7, e8, e9, e10);
    }

    @SafeVarargs
    static <E> List<E> of(E... elements) {
        return ImmutableList.copying(elements);
    }

    static <E> List<E> copyOf(Collection<? extends E> elements) {
        if (elements instanceof ImmutableList && !(elements instanceof ImmutableList.WithNulls)) {
            return Raw.as(elements);
        }
        return ImmutableList.copying(elements.toArray());
    }
}
