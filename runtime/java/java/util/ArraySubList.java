package java.util;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import moonbean.internal.MergeSort;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** A window on an {@link ArrayList}. It asks the list only to add and remove, and reads and writes its table itself. */
final class ArraySubList<E> extends SubList<E> implements RandomAccess {
    private final ArrayList<E> list;

    ArraySubList(ArrayList<E> list, SubList<E> parent, int offset, int size) {
        super(list, parent, offset, size);
        this.list = list;
    }

    public E get(int index) {
        return Raw.get(list.items, rootIndex(index) + 1);
    }

    public E set(int index, E element) {
        E old = get(index);
        Raw.set(list.items, offset + index + 1, element);
        return old;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        int before = list.size;
        boolean changed = list.removeMatching(filter, offset, offset + size());
        resized(list.size - before);
        return changed;
    }

    boolean removeByMembership(Collection<?> other, boolean members) {
        return removeIf(Elements.membership(other, members));
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (int i = 0; i < size; i++) {
            set(i, operator.apply(get(i)));
        }
    }

    public void sort(Comparator<? super E> order) {
        Object[] elements = toArray();
        MergeSort.sortArray(elements, 0, elements.length, order);
        for (int i = 0; i < elements.length; i++) {
            set(i, Raw.<E>as(elements[i]));
        }
    }

    public ListIterator<E> listIterator(int index) {
        checkFresh();
        return new Cursor(list.cursorAt(rootPosition(index))) {
            public boolean hasNext() {
                return nextIndex() != size;
            }

            void beforeEnd() {
                Bounds.checkUnchanged(list.modCount, expected);
            }
        };
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size);
        return new ArraySubList<>(list, this, offset + from, to - from);
    }

    public Spliterator<E> spliterator() {
        return Walks.spliterator(this, Spliterator.ORDERED);
    }

    Walk<E> walk() {
        return list.walk(offset, offset + size());
    }
}
