package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import moonbean.internal.Core;
import moonbean.internal.MergeSort;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** A list in a Lua table. {@link TableList} has the methods that only read it. */
public class ArrayList<E> extends TableList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    public ArrayList() {
        super(Raw.newTable(), 0);
    }

    public ArrayList(int initialCapacity) {
        this();
        if (initialCapacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + initialCapacity);
        }
    }

    public ArrayList(Collection<? extends E> elements) {
        this();
        appendAll(elements);
    }

    static <E> ArrayList<E> holding(Object[] elements) {
        ArrayList<E> list = new ArrayList<>();
        list.insertAll(0, elements);
        return list;
    }

    void checkIndex(int index) {
        Bounds.checkElement(index, size);
    }

    @OutOfLine
    void removeForIterator(int current, int expected) {
        Bounds.checkCurrent(current != 0);
        Bounds.checkUnchanged(modCount, expected);
        remove(Plain.minus(current, 1));
    }

    public E set(int index, E element) {
        int slot = Plain.plus(index, 1);
        E old = Raw.get(items, slot);
        if (old == null) {
            Bounds.checkElement(index, size);
        }
        Raw.set(items, slot, element);
        return old;
    }

    public boolean add(E element) {
        int slot = Plain.plus(size, 1);
        size = slot;
        modCount = Plain.plus(modCount, 1);
        Raw.set(items, slot, element);
        return true;
    }

    public void add(int index, E element) {
        Bounds.checkPosition(index, size);
        insertAt(index, element);
    }

    public void addFirst(E element) {
        add(0, element);
    }

    public void addLast(E element) {
        add(element);
    }

    public E getFirst() {
        requireAny();
        return Raw.get(items, 1);
    }

    public E getLast() {
        requireAny();
        return Raw.get(items, size);
    }

    public E remove(int index) {
        if (index < 0 || index >= size) {
            throw Bounds.noElement(index, size);
        }
        return removeSlot(Plain.plus(index, 1));
    }

    public E removeFirst() {
        requireAny();
        return removeSlot(1);
    }

    public E removeLast() {
        requireAny();
        return removeSlot(size);
    }

    public boolean remove(Object value) {
        int slot = Elements.slotOf(value, items, size);
        if (slot != 0) {
            removeSlot(slot);
        }
        return slot != 0;
    }

    public boolean contains(Object value) {
        return indexOf(value) >= 0;
    }

    public int indexOf(Object value) {
        return Plain.minus(Elements.slotOf(value, items, size), 1);
    }

    public int lastIndexOf(Object value) {
        for (int slot = size; slot >= 1; slot--) {
            if (Elements.matches(value, Raw.get(items, slot))) {
                return slot - 1;
            }
        }
        return -1;
    }

    public void clear() {
        modCount = Plain.plus(modCount, 1);
        truncate(0);
    }

    public boolean addAll(Collection<? extends E> other) {
        return appendAll(other);
    }

    private boolean appendAll(Collection<? extends E> other) {
        TableList<?> source = withTable(other);
        int count = source.size;
        int last = size;
        copyTable(source.items, count, items, last);
        size = Plain.plus(last, count);
        modCount = Plain.plus(modCount, 1);
        return count != 0;
    }

    /** The collection itself if its table may be read, and otherwise a copy. */
    @OutOfLine
    private static TableList<?> withTable(Collection<?> other) {
        return isPlain(other) ? Raw.as(other) : holding(other.toArray());
    }

    private static void copyTable(Object source, int count, Object target, int offset) {
        for (int slot = 1; slot < Plain.plus(count, 1); slot++) {
            Raw.set(target, Plain.plus(offset, slot), Raw.get(source, slot));
        }
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        Bounds.checkPosition(index, size);
        return insertAll(index, other.toArray());
    }

    protected void removeRange(int from, int to) {
        if (from < 0 || from > to || to > size) {
            throw new IndexOutOfBoundsException("From Index: " + from + " > To Index: " + to);
        }
        Object table = items;
        int gap = to - from;
        int last = size;
        for (int slot = to + 1; slot < Plain.plus(last, 1); slot++) {
            Raw.set(table, Plain.minus(slot, gap), Raw.get(table, slot));
        }
        modCount = Plain.plus(modCount, 1);
        truncate(last - gap);
    }

    /** Asks about every element before moving any, so the filter may read the list, and may throw. */
    public boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        return removeMatching(filter, 0, size);
    }

    boolean removeByMembership(Collection<?> other, boolean members) {
        return removeMatching(Elements.membership(other, members), 0, size);
    }

    final boolean removeMatching(Predicate<? super E> filter, int from, int to) {
        Object table = items;
        int expected = modCount;
        Object doomed = null;
        int count = 0;
        for (int slot = Plain.plus(from, 1); slot < Plain.plus(to, 1); slot++) {
            if (filter.test(Raw.<E>get(table, slot))) {
                count = Plain.plus(count, 1);
                doomed = Removals.mark(doomed, count, slot);
            }
        }
        Bounds.checkUnchanged(modCount, expected);
        if (count == 0) {
            return false;
        }
        size = Removals.removeMarked(table, size, doomed, count);
        modCount = Plain.plus(modCount, 1);
        return true;
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int last = size;
        int expected = modCount;
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            E element = operator.apply(Raw.<E>get(items, slot));
            Bounds.checkUnchanged(modCount, expected);
            Raw.set(items, slot, element);
        }
        modCount = Plain.plus(modCount, 1);
    }

    public void sort(Comparator<? super E> order) {
        int expected = modCount;
        MergeSort.sortTable(items, size, order);
        Bounds.checkUnchanged(modCount, expected);
        modCount = Plain.plus(modCount, 1);
    }

    public ListIterator<E> listIterator() {
        return new ListCursor<>(this, 0);
    }

    public ListIterator<E> listIterator(int index) {
        Bounds.checkPosition(index, size);
        return new ListCursor<>(this, index);
    }

    final ListIterator<E> cursorAt(int position) {
        return new ListCursor<>(this, position);
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size);
        return new ArraySubList<>(this, null, from, to - from);
    }

    public Spliterator<E> spliterator() {
        return Walks.spliterator(this, Spliterator.ORDERED);
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof List<?> list)) {
            return false;
        }
        int last = size;
        if (list instanceof ArrayList<?> twin && Core.classOf(twin) == Core.classOf(this)) {
            return twin.size == last && startsAlike(twin.items, last);
        }
        Iterator<?> theirs = list.iterator();
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            if (!theirs.hasNext() || !Objects.equals(Raw.get(items, slot), theirs.next())) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    private boolean startsAlike(Object table, int last) {
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            if (!Objects.equals(Raw.get(items, slot), Raw.get(table, slot))) {
                return false;
            }
        }
        return true;
    }

    public int hashCode() {
        int hash = 1;
        int last = size;
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            hash = 31 * hash + Objects.hashCode(Raw.get(items, slot));
        }
        return hash;
    }

    public Object clone() {
        ArrayList<E> copy = Core.copyObject(this);
        copy.items = Raw.newTable();
        copy.size = 0;
        copy.insertAll(0, elementArray());
        return copy;
    }

    /** Lua sizes the table, so there is no capacity to manage. */
    public void ensureCapacity(int minCapacity) {
    }

    public void trimToSize() {
        modCount = Plain.plus(modCount, 1);
    }

    private void requireAny() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
    }

    private void insertAt(int index, E element) {
        Shifts.insert(items, Plain.plus(index, 1), size, element);
        size = Plain.plus(size, 1);
        modCount = Plain.plus(modCount, 1);
    }

    private boolean insertAll(int index, Object[] elements) {
        Object table = items;
        int count = elements.length;
        for (int slot = size; slot > index; slot--) {
            Raw.set(table, Plain.plus(slot, count), Raw.get(table, slot));
        }
        int first = index + 1;
        for (int i = 0; i < count; i++) {
            Raw.set(table, Plain.plus(first, i), elements[i]);
        }
        size += count;
        modCount = Plain.plus(modCount, 1);
        return count != 0;
    }

    private E removeSlot(int slot) {
        int last = size;
        E element = Raw.get(items, slot);
        if (slot == last) {
            Raw.set(items, last, null);
        } else {
            Shifts.remove(items, slot, last);
        }
        size = Plain.minus(last, 1);
        modCount = Plain.plus(modCount, 1);
        return element;
    }

    /** Keeps the table, so that a list refilled on every frame does not allocate. */
    private void truncate(int newSize) {
        Object table = items;
        for (int slot = size; slot > newSize; slot--) {
            Raw.set(table, slot, null);
        }
        size = newSize;
    }

    private static final class ListCursor<E> extends Cursor<E> implements ListIterator<E> {
        ListCursor(ArrayList<E> list, int position) {
            super(list, position);
        }

        public boolean hasPrevious() {
            return position != 0;
        }

        public E previous() {
            if (list.modCount != expected || position == 0) {
                throw Bounds.noNeighbour(list.modCount, expected);
            }
            current = position--;
            return Raw.get(list.items, current);
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public void set(E element) {
            Bounds.checkCurrent(current != 0);
            Bounds.checkUnchanged(list.modCount, expected);
            list.set(current - 1, element);
        }

        public void add(E element) {
            Bounds.checkUnchanged(list.modCount, expected);
            list.add(position, element);
            position++;
            current = 0;
            expected = list.modCount;
        }
    }
}
