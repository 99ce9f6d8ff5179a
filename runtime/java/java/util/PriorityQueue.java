package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import moonbean.internal.Comparables;
import moonbean.internal.Count;
import moonbean.internal.Inline;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** A binary heap, laid out as the JVM's is, so that it iterates and breaks ties in the same order. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    /** The root is at 1, and the children of slot i at 2i and 2i + 1. */
    private Object heap = Raw.newTable();
    @Count
    private int size;
    private int modCount;
    private final Comparator<? super E> comparator;
    private final Comparator<Object> order;
    /** Whether the order is natural and every element so far an Integer, so that comparing needs no call. */
    private boolean integers;
    /** The same for objects, whose {@code compareTo} is then called directly. */
    private boolean tables;

    public PriorityQueue() {
        this(1, null);
    }

    public PriorityQueue(int initialCapacity) {
        this(initialCapacity, null);
    }

    public PriorityQueue(Comparator<? super E> comparator) {
        this(1, comparator);
    }

    public PriorityQueue(int initialCapacity, Comparator<? super E> comparator) {
        if (initialCapacity < 1) {
            throw new IllegalArgumentException();
        }
        this.comparator = comparator;
        order = NaturalOrder.orElse(comparator);
        integers = comparator == null;
        tables = comparator == null;
    }

    public PriorityQueue(Collection<? extends E> elements) {
        this(1, Raw.<Comparator<? super E>>as(comparatorOf(elements)));
        fill(elements);
    }

    public PriorityQueue(PriorityQueue<? extends E> elements) {
        this((Collection<? extends E>) elements);
    }

    public PriorityQueue(SortedSet<? extends E> elements) {
        this((Collection<? extends E>) elements);
    }

    private static Comparator<?> comparatorOf(Collection<?> elements) {
        if (elements instanceof SortedSet<?> set) {
            return set.comparator();
        }
        return elements instanceof PriorityQueue<?> queue ? queue.comparator() : null;
    }

    public Comparator<? super E> comparator() {
        return comparator;
    }

    public int size() {
        return size;
    }

    public boolean add(E element) {
        return offer(element);
    }

    public boolean offer(E element) {
        admit(element);
        if (size == 0 && comparator == null) {
            // The cast rejects an element that could not be compared with the next one.
            element = Raw.as((Comparable<?>) element);
        }
        modCount = Plain.plus(modCount, 1);
        int slot = Plain.plus(size, 1);
        siftUp(slot, element);
        size = slot;
        return true;
    }

    public E peek() {
        return Raw.get(heap, 1);
    }

    public E poll() {
        E root = Raw.get(heap, 1);
        if (root != null) {
            Object last = takeLast();
            if (size > 0) {
                siftDown(1, last);
            }
        }
        return root;
    }

    public boolean contains(Object value) {
        return slotOf(value) != 0;
    }

    public boolean remove(Object value) {
        int slot = slotOf(value);
        if (slot != 0) {
            removeSlot(slot);
        }
        return slot != 0;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(filter);
    }

    private boolean removeMatching(Predicate<? super E> filter) {
        ArrayList<E> kept = ArrayList.holding(elementArray());
        int expected = ++modCount;
        boolean changed = kept.removeIf(filter);
        Bounds.checkUnchanged(modCount, expected);
        if (changed) {
            reset();
            fill(kept);
        }
        return changed;
    }

    boolean removeByMembership(Collection<?> other, boolean members) {
        return removeMatching(Elements.membership(other, members));
    }

    public void clear() {
        reset();
    }

    public Iterator<E> iterator() {
        return new Cursor();
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (int slot = 1, last = size; slot <= last; slot++) {
            action.accept(Raw.<E>get(heap, slot));
        }
        Bounds.checkUnchanged(modCount, expected);
    }

    public final Spliterator<E> spliterator() {
        return Walks.spliterator(this, Spliterator.NONNULL);
    }

    Walk<E> walk() {
        return new Slots();
    }

    int walkLength() {
        return size;
    }

    public Object[] toArray() {
        return Walks.toArray(this);
    }

    Object[] elementArray() {
        return Walks.toArray(this);
    }

    private void admit(Object element) {
        if (element == null) {
            throw new NullPointerException();
        }
        if (integers && !(element instanceof Integer)) {
            integers = false;
        }
        if (tables && !Comparables.isComparableTable(element)) {
            tables = false;
        }
    }

    @Inline
    private int compare(Object left, Object right) {
        return tables ? Comparables.compareTables(left, right) : order.compare(left, right);
    }

    private void reset() {
        heap = Raw.newTable();
        size = 0;
        modCount++;
    }

    private void fill(Collection<? extends E> elements) {
        for (Object element : elements.toArray()) {
            admit(element);
            Raw.set(heap, ++size, element);
        }
        for (int slot = size >> 1; slot >= 1; slot--) {
            siftDown(slot, Raw.get(heap, slot));
        }
    }

    private int slotOf(Object value) {
        return value == null ? 0 : Elements.slotOf(value, heap, size);
    }

    private Object takeLast() {
        Object last = Raw.get(heap, size);
        Raw.set(heap, size, null);
        size = Plain.minus(size, 1);
        modCount = Plain.plus(modCount, 1);
        return last;
    }

    /** Fills the slot with the last element. Returns that element if it rose above the slot, and null otherwise. */
    private E removeSlot(int slot) {
        Object last = takeLast();
        boolean rose = slot <= size && siftDown(slot, last) == slot && siftUp(slot, last) != slot;
        return rose ? Raw.as(last) : null;
    }

    /** Returns the slot where the element came to rest. */
    @OutOfLine
    private int siftUp(int slot, Object element) {
        Object table = heap;
        boolean bare = integers;
        while (slot > 1) {
            int parent = slot >> 1;
            Object above = Raw.get(table, parent);
            if (bare) {
                if (Raw.asInt(element) >= Raw.asInt(above)) {
                    break;
                }
            } else if (compare(element, above) >= 0) {
                break;
            }
            Raw.set(table, slot, above);
            slot = parent;
        }
        Raw.set(table, slot, element);
        return slot;
    }

    @OutOfLine
    private int siftDown(int slot, Object element) {
        if (integers) {
            return siftIntegerDown(slot, Raw.asInt(element));
        }
        Object table = heap;
        int last = size;
        for (int child = Plain.plus(slot, slot); child <= last; child = Plain.plus(slot, slot)) {
            Object below = Raw.get(table, child);
            if (child < last) {
                Object sibling = Raw.get(table, Plain.plus(child, 1));
                if (compare(below, sibling) > 0) {
                    below = sibling;
                    child = Plain.plus(child, 1);
                }
            }
            if (compare(element, below) <= 0) {
                break;
            }
            Raw.set(table, slot, below);
            slot = child;
        }
        Raw.set(table, slot, element);
        return slot;
    }

    private int siftIntegerDown(int slot, int element) {
        Object table = heap;
        int last = size;
        for (int child = Plain.plus(slot, slot); child <= last; child = Plain.plus(slot, slot)) {
            if (child < last && Raw.getInt(table, child) > Raw.getInt(table, Plain.plus(child, 1))) {
                child = Plain.plus(child, 1);
            }
            int below = Raw.getInt(table, child);
            if (element <= below) {
                break;
            }
            Raw.setInt(table, slot, below);
            slot = child;
        }
        Raw.setInt(table, slot, element);
        return slot;
    }

    private final class Cursor implements Iterator<E> {
        private int position;
        private E current;
        private boolean pastHeap;
        /** The elements that a removal lifted over the cursor. They come last, from 1. */
        private final Object lifted = Raw.newTable();
        private int liftedCount;
        private int liftedSeen;
        private int expected = modCount;

        public boolean hasNext() {
            return position < size || liftedSeen < liftedCount;
        }

        public E next() {
            Bounds.checkUnchanged(modCount, expected);
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            pastHeap = position >= size;
            current = pastHeap ? Raw.get(lifted, ++liftedSeen) : Raw.get(heap, ++position);
            return current;
        }

        public void remove() {
            Bounds.checkUnchanged(modCount, expected);
            Bounds.checkCurrent(current != null);
            if (pastHeap) {
                int slot = 1;
                while (Raw.get(heap, slot) != current) {
                    slot++;
                }
                removeSlot(slot);
            } else {
                E risen = removeSlot(position);
                if (risen == null) {
                    position--;
                } else {
                    Raw.set(lifted, ++liftedCount, risen);
                }
            }
            current = null;
            expected = modCount;
        }
    }

    private final class Slots implements Walk<E> {
        private final int last = size;
        private final int expected = modCount;
        private int slot;

        public boolean hasNext() {
            return slot < last && slot < size;
        }

        public E next() {
            return Raw.get(heap, ++slot);
        }

        public void check() {
            Bounds.checkUnchanged(modCount, expected);
        }
    }
}
