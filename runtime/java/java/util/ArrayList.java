package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import moonbean.internal.Core;
import moonbean.internal.Count;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Tables;
import moonbean.internal.Walk;

/** A list in a Lua table. */
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    /** Element i is at i + 1. Everything outside the list is nil, so only a nil read needs a bounds check. */
    Object items = Raw.newTable();
    @Count
    int size;

    public ArrayList() {
    }

    public ArrayList(int initialCapacity) {
        if (initialCapacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + initialCapacity);
        }
    }

    public ArrayList(Collection<? extends E> elements) {
        insertAll(0, elements.toArray());
    }

    static <E> ArrayList<E> holding(Object[] elements) {
        ArrayList<E> list = new ArrayList<>();
        list.insertAll(0, elements);
        return list;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public E get(int index) {
        E element = Raw.get(items, Plain.plus(index, 1));
        if (element == null) {
            Objects.checkIndex(index, size);
        }
        return element;
    }

    public E set(int index, E element) {
        int slot = Plain.plus(index, 1);
        E old = Raw.get(items, slot);
        if (old == null) {
            Objects.checkIndex(index, size);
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
        return removeSlot(Plain.plus(Objects.checkIndex(index, size), 1));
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
        int index = search(value);
        if (index >= 0) {
            removeSlot(index + 1);
        }
        return index >= 0;
    }

    public boolean contains(Object value) {
        return indexOf(value) >= 0;
    }

    public int indexOf(Object value) {
        return search(value);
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
        return insertAll(size, other.toArray());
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
        int last = size;
        int expected = modCount;
        Object doomed = null;
        for (int slot = Plain.plus(from, 1); slot < Plain.plus(to, 1); slot++) {
            if (filter.test(Raw.<E>get(table, slot))) {
                if (doomed == null) {
                    doomed = Raw.newTable();
                }
                Raw.set(doomed, slot, doomed);
            }
        }
        Bounds.checkUnchanged(modCount, expected);
        if (doomed == null) {
            return false;
        }
        int kept = 0;
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            if (Raw.get(doomed, slot) == null) {
                kept = Plain.plus(kept, 1);
                Raw.set(table, kept, Raw.get(table, slot));
            }
        }
        modCount = Plain.plus(modCount, 1);
        truncate(kept);
        return true;
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        Object table = items;
        int last = size;
        int expected = modCount;
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            action.accept(Raw.<E>get(table, slot));
            if (modCount != expected) {
                throw new ConcurrentModificationException();
            }
        }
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

    public Object[] toArray() {
        return elementArray();
    }

    Object[] elementArray() {
        Object table = items;
        Object[] array = new Object[size];
        for (int i = 0; i < array.length; i++) {
            array[i] = Raw.get(table, i + 1);
        }
        return array;
    }

    public Iterator<E> iterator() {
        return new Cursor<>(this, 0);
    }

    public ListIterator<E> listIterator() {
        return new Cursor<>(this, 0);
    }

    public ListIterator<E> listIterator(int index) {
        Bounds.checkPosition(index, size);
        return new Cursor<>(this, index);
    }

    final ListIterator<E> cursorAt(int position) {
        return new Cursor<>(this, position);
    }

    public List<E> subList(int from, int to) {
        Bounds.checkSubList(from, to, size);
        return new ArraySubList<>(this, null, from, to - from);
    }

    public Spliterator<E> spliterator() {
        return Walks.spliterator(this, Spliterator.ORDERED);
    }

    Walk<E> walk() {
        return walk(0, size);
    }

    final Walk<E> walk(int from, int to) {
        return new Slots<>(this, from, to);
    }

    int walkLength() {
        return size;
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

    private int search(Object value) {
        Object table = items;
        int last = size;
        boolean plain = value == null || value instanceof Integer || value instanceof String;
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            Object element = Raw.get(table, slot);
            if (plain ? element == value : value.equals(element)) {
                return slot - 1;
            }
        }
        return -1;
    }

    private void insertAt(int index, E element) {
        if (element != null && Raw.length(items) == size) {
            Tables.insert(items, index + 1, element);
            size++;
            modCount = Plain.plus(modCount, 1);
        } else {
            insertAll(index, new Object[] {element});
        }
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
        Object table = items;
        int last = size;
        E element = Raw.get(table, slot);
        if (slot < last && Raw.length(table) == last) {
            Tables.remove(table, slot);
        } else {
            for (int i = slot; i < last; i++) {
                Raw.set(table, i, Raw.get(table, i + 1));
            }
            Raw.set(table, last, null);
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

    private static final class Cursor<E> implements ListIterator<E> {
        private final ArrayList<E> list;
        private int position;
        /** The slot of the element last returned, or 0. */
        private int current;
        private int expected;

        Cursor(ArrayList<E> list, int position) {
            this.list = list;
            this.position = position;
            expected = list.modCount;
        }

        public boolean hasNext() {
            return position != list.size;
        }

        public E next() {
            ArrayList<E> source = list;
            int slot = Plain.plus(position, 1);
            if (source.modCount != expected || slot > source.size) {
                fail();
            }
            position = slot;
            current = slot;
            return Raw.get(source.items, slot);
        }

        public void forEachRemaining(Consumer<? super E> action) {
            Objects.requireNonNull(action);
            while (position < list.size) {
                action.accept(next());
                Bounds.checkUnchanged(list.modCount, expected);
            }
        }

        public boolean hasPrevious() {
            return position != 0;
        }

        public E previous() {
            if (list.modCount != expected || position == 0) {
                fail();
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

        public void remove() {
            checkCurrent();
            position = current - 1;
            list.remove(position);
            current = 0;
            expected = list.modCount;
        }

        public void set(E element) {
            checkCurrent();
            list.set(current - 1, element);
        }

        public void add(E element) {
            Bounds.checkUnchanged(list.modCount, expected);
            list.add(position, element);
            position++;
            current = 0;
            expected = list.modCount;
        }

        private void checkCurrent() {
            if (current == 0) {
                throw new IllegalStateException();
            }
            Bounds.checkUnchanged(list.modCount, expected);
        }

        private void fail() {
            Bounds.checkUnchanged(list.modCount, expected);
            throw new NoSuchElementException();
        }
    }

    private static final class Slots<E> implements Walk<E> {
        private final ArrayList<E> list;
        private final Object items;
        private final int last;
        private final int expected;
        private int position;

        Slots(ArrayList<E> list, int from, int to) {
            this.list = list;
            items = list.items;
            last = to;
            expected = list.modCount;
            position = from;
        }

        public boolean hasNext() {
            return position < last;
        }

        public E next() {
            int slot = Plain.plus(position, 1);
            position = slot;
            return Raw.get(items, slot);
        }

        public void check() {
            Bounds.checkUnchanged(list.modCount, expected);
        }
    }
}
