package java.util;

/** A view of a list that refuses an element of the wrong class. */
class CheckedList<E> extends CheckedCollection<E> implements List<E> {
    private final List<E> list;

    private CheckedList(List<E> list, Class<E> type) {
        super(list, type);
        this.list = list;
    }

    static <E> List<E> of(List<E> list, Class<E> type) {
        return list instanceof RandomAccess ? new Indexed<>(list, type) : new CheckedList<>(list, type);
    }

    public E set(int index, E element) {
        return list.set(index, checked(element));
    }

    public void add(int index, E element) {
        list.add(index, checked(element));
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        return list.addAll(index, checkedCopy(other));
    }

    public E get(int index) {
        return list.get(index);
    }

    public E remove(int index) {
        return list.remove(index);
    }

    public int indexOf(Object value) {
        return list.indexOf(value);
    }

    public int lastIndexOf(Object value) {
        return list.lastIndexOf(value);
    }

    public List<E> subList(int from, int to) {
        return of(list.subList(from, to), type);
    }

    public void sort(Comparator<? super E> order) {
        list.sort(order);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        ListIterator<E> cursor = list.listIterator(index);
        return new UnmodifiableList.Cursor<E>(cursor) {
            public void remove() {
                cursor.remove();
            }

            public void set(E element) {
                cursor.set(checked(element));
            }

            public void add(E element) {
                cursor.add(checked(element));
            }
        };
    }

    public boolean equals(Object other) {
        return other == this || list.equals(other);
    }

    public int hashCode() {
        return list.hashCode();
    }

    private static final class Indexed<E> extends CheckedList<E> implements RandomAccess {
        Indexed(List<E> list, Class<E> type) {
            super(list, type);
        }
    }
}
