package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import moonbean.internal.Core;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/**
 * A deque in a circular array with at least one free slot. As on the JVM, an iterator notices a change only when it
 * meets a free slot, so the array has the JVM's length too.
 */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    private E[] slots;
    /** The slot of the first element. */
    private int head;
    /** The free slot after the last element. */
    private int tail;

    public ArrayDeque() {
        this(16);
    }

    public ArrayDeque(int numElements) {
        slots = Raw.as(new Object[numElements < 1 ? 1 : numElements + 1]);
    }

    public ArrayDeque(Collection<? extends E> elements) {
        this(elements.size());
        elements.forEach(this::addLast);
    }

    public int size() {
        return distance(head, tail);
    }

    public boolean isEmpty() {
        return head == tail;
    }

    public void addFirst(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        int slot = Plain.minus(head == 0 ? slots.length : head, 1);
        slots[slot] = element;
        head = slot;
        if (slot == tail) {
            grow(1);
        }
    }

    public void addLast(E element) {
        if (element == null) {
            throw new NullPointerException();
        }
        slots[tail] = element;
        tail = slotAfter(tail);
        if (tail == head) {
            grow(1);
        }
    }

    public E pollFirst() {
        int slot = head;
        E element = slots[slot];
        if (element != null) {
            slots[slot] = null;
            head = slotAfter(slot);
        }
        return element;
    }

    public E pollLast() {
        int slot = slotBefore(tail);
        E element = slots[slot];
        if (element != null) {
            slots[slot] = null;
            tail = slot;
        }
        return element;
    }

    public E peekFirst() {
        return slots[head];
    }

    public E peekLast() {
        return slots[slotBefore(tail)];
    }

    public boolean add(E element) {
        addLast(element);
        return true;
    }

    public boolean offer(E element) {
        return offerLast(element);
    }

    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    public void push(E element) {
        addFirst(element);
    }

    public E poll() {
        return pollFirst();
    }

    public E pop() {
        return removeFirst();
    }

    public E remove() {
        return removeFirst();
    }

    @OutOfLine
    public E removeFirst() {
        E element = Elements.present(slots[head]);
        slots[head] = null;
        head = slotAfter(head);
        return element;
    }

    @OutOfLine
    public E removeLast() {
        int slot = slotBefore(tail);
        E element = Elements.present(slots[slot]);
        slots[slot] = null;
        tail = slot;
        return element;
    }

    public E peek() {
        return peekFirst();
    }

    public E element() {
        return getFirst();
    }

    public E getFirst() {
        return Elements.present(slots[head]);
    }

    public E getLast() {
        return Elements.present(slots[slotBefore(tail)]);
    }

    public boolean addAll(Collection<? extends E> other) {
        int before = size();
        int missing = before + other.size() + 1 - slots.length;
        if (missing > 0) {
            grow(missing);
        }
        other.forEach(this::addLast);
        return size() > before;
    }

    public boolean remove(Object value) {
        return removeFirstOccurrence(value);
    }

    public boolean removeFirstOccurrence(Object value) {
        return Elements.removeFirstMatch(new Cursor(true, walkLength()), value);
    }

    public boolean removeLastOccurrence(Object value) {
        return Elements.removeFirstMatch(new Cursor(false, walkLength()), value);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return removeMatching(filter);
    }

    private boolean removeMatching(Predicate<? super E> filter) {
        ArrayList<E> kept = ArrayList.holding(elementArray());
        int end = tail;
        boolean changed = kept.removeIf(filter);
        Bounds.checkUnchanged(tail, end);
        if (changed) {
            int start = head;
            clearSlots();
            head = start;
            tail = start;
            for (E element : kept) {
                slots[tail] = element;
                tail = slotAfter(tail);
            }
        }
        return changed;
    }

    boolean removeByMembership(Collection<?> other, boolean members) {
        return removeMatching(Elements.membership(other, members));
    }

    public void clear() {
        clearSlots();
    }

    public Iterator<E> iterator() {
        return new Cursor(true, size());
    }

    public Iterator<E> descendingIterator() {
        return new Cursor(false, size());
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        E[] array = slots;
        int end = tail;
        for (int slot = head; slot != end; slot = slot + 1 == array.length ? 0 : slot + 1) {
            action.accept(array[slot]);
        }
        Bounds.checkUnchanged(tail, end);
    }

    public Spliterator<E> spliterator() {
        return Walks.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    Walk<E> walk() {
        return new Slots();
    }

    int walkLength() {
        return distance(head, tail);
    }

    public boolean contains(Object value) {
        return value != null && Elements.indexOf(walk(), value) >= 0;
    }

    public Object[] toArray() {
        return Walks.toArray(this);
    }

    Object[] elementArray() {
        return Walks.toArray(this);
    }

    public ArrayDeque<E> clone() {
        ArrayDeque<E> copy = Core.copyObject(this);
        copy.slots = Core.copyObject(slots);
        return copy;
    }

    private int slotAfter(int slot) {
        int next = Plain.plus(slot, 1);
        return next == slots.length ? 0 : next;
    }

    private int slotBefore(int slot) {
        return Plain.minus(slot == 0 ? slots.length : slot, 1);
    }

    private int distance(int from, int to) {
        int steps = Plain.minus(to, from);
        return steps < 0 ? Plain.plus(steps, slots.length) : steps;
    }

    private void clearSlots() {
        for (int slot = head; slot != tail; slot = slotAfter(slot)) {
            slots[slot] = null;
        }
        head = 0;
        tail = 0;
    }

    @OutOfLine
    private void grow(int missing) {
        E[] old = slots;
        int length = old.length;
        int usual = length < 64 ? length + 2 : length >> 1;
        int extra = usual < missing ? missing : usual;
        slots = Core.newArrayLike(old, length + extra);
        if (tail < head || (tail == head && old[head] != null)) {
            Core.moveElements(old, 0, slots, 0, tail);
            Core.moveElements(old, head, slots, head + extra, length - head);
            head += extra;
        } else {
            Core.moveElements(old, head, slots, head, tail - head);
        }
    }

    /** Closes the gap from the nearer end, and says whether that was the back. */
    private boolean removeSlot(int gap) {
        boolean fromBack = distance(head, gap) >= distance(gap, tail) - 1;
        int end = fromBack ? slotBefore(tail) : head;
        while (gap != end) {
            int source = fromBack ? slotAfter(gap) : slotBefore(gap);
            slots[gap] = slots[source];
            gap = source;
        }
        slots[end] = null;
        if (fromBack) {
            tail = end;
        } else {
            head = slotAfter(end);
        }
        return fromBack;
    }

    private final class Cursor implements Iterator<E> {
        private final boolean forwards;
        private int remaining;
        private int upcoming;
        private int current = -1;

        Cursor(boolean forwards, int count) {
            this.forwards = forwards;
            remaining = count;
            upcoming = forwards ? head : slotBefore(tail);
        }

        public boolean hasNext() {
            return remaining > 0;
        }

        public E next() {
            if (remaining == 0) {
                throw new NoSuchElementException();
            }
            int slot = upcoming;
            E element = slots[slot];
            if (element == null) {
                throw new ConcurrentModificationException();
            }
            current = slot;
            upcoming = forwards ? slotAfter(slot) : slotBefore(slot);
            remaining = Plain.minus(remaining, 1);
            return element;
        }

        public void forEachRemaining(Consumer<? super E> action) {
            Objects.requireNonNull(action);
            if (remaining == 0) {
                return;
            }
            E[] array = slots;
            int end = tail;
            int slot = upcoming;
            int step = forwards ? 1 : array.length - 1;
            Bounds.checkUnchanged(forwards ? distance(slot, tail) : distance(head, slot) + 1, remaining);
            for (; remaining > 0; remaining--) {
                action.accept(array[slot]);
                current = slot;
                slot = (slot + step) % array.length;
            }
            Bounds.checkUnchanged(tail, end);
        }

        public void remove() {
            Bounds.checkCurrent(current >= 0);
            if (removeSlot(current) == forwards) {
                upcoming = current;
            }
            current = -1;
        }
    }

    /** Once it is checked, it is like an iterator. Until then it stays with an outgrown array, and notices nothing. */
    private final class Slots implements Walk<E> {
        private final int end = tail;
        private E[] array = slots;
        private int slot = head;
        private boolean checked;

        public boolean hasNext() {
            return slot != end;
        }

        public E next() {
            E element = array[slot];
            if (element == null && checked) {
                throw new ConcurrentModificationException();
            }
            slot = slot + 1 == array.length ? 0 : slot + 1;
            return element;
        }

        public void check() {
            array = slots;
            checked = true;
        }
    }
}
