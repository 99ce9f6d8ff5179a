package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import moonbean.internal.Core;

/** A list whose iterators see it as it was when they were made. Only a change after an iteration makes a copy. */
public class CopyOnWriteArrayList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private ArrayList<E> items;
    /** Whether an iterator may be reading {@code items}. */
    private boolean shared;
    /** What the sublists stand on; null until there is one, and again once a change has made them stale. */
    private Indexed window;

    public CopyOnWriteArrayList() {
        items = new ArrayList<>();
    }

    public CopyOnWriteArrayList(Collection<? extends E> elements) {
        items = new ArrayList<>(elements);
    }

    public CopyOnWriteArrayList(E[] elements) {
        this(Arrays.asList(elements));
    }

    public int size() {
        return items.size();
    }

    public Stream<E> stream() {
        shared = true;
        return items.stream();
    }

    public E get(int index) {
        return items.get(checkIndex(index));
    }

    public E set(int index, E element) {
        return writable().set(checkIndex(index), element);
    }

    public boolean add(E element) {
        return writable().add(element);
    }

    public void add(int index, E element) {
        writable().add(index, element);
    }

    public boolean addIfAbsent(E element) {
        return !items.contains(element) && add(element);
    }

    public boolean addAll(Collection<? extends E> other) {
        return addAll(size(), other);
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        ArrayList<E> added = new ArrayList<>(other);
        return writable().addAll(index, added);
    }

    public int addAllAbsent(Collection<? extends E> other) {
        int before = size();
        other.forEach(this::addIfAbsent);
        return size() - before;
    }

    public E remove(int index) {
        return writable().remove(checkIndex(index));
    }

    public boolean remove(Object value) {
        return items.contains(value) && writable().remove(value);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        ArrayList<E> kept = new ArrayList<>(items);
        boolean changed = kept.removeIf(filter);
        if (changed) {
            writable();
            items = kept;
        }
        return changed;
    }

    public boolean removeAll(Collection<?> other) {
        return removeIf(other::contains);
    }

    public boolean retainAll(Collection<?> other) {
        Objects.requireNonNull(other);
        return removeIf(element -> !other.contains(element));
    }

    public void clear() {
        writable().clear();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        writable().replaceAll(operator);
    }

    public void sort(Comparator<? super E> order) {
        writable().sort(order);
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public boolean containsAll(Collection<?> other) {
        return items.containsAll(other);
    }

    public int indexOf(Object value) {
        return items.indexOf(value);
    }

    public int lastIndexOf(Object value) {
        return items.lastIndexOf(value);
    }

    public Object[] toArray() {
        return items.toArray();
    }

    public <T> T[] toArray(T[] array) {
        return items.toArray(array);
    }

    public boolean equals(Object other) {
        return items.equals(other);
    }

    public int hashCode() {
        return items.hashCode();
    }

    public String toString() {
        return items.toString();
    }

    public boolean contains(Object value) {
        return items.contains(value);
    }

    public int indexOf(E element, int index) {
        for (int i = index; i < size(); i++) {
            if (Objects.equals(element, get(i))) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(E element, int index) {
        return index < 0 ? -1 : items.subList(0, checkIndex(index) + 1).lastIndexOf(element);
    }

    public Iterator<E> iterator() {
        shared = true;
        return new Snapshot<>(items);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        shared = true;
        return Collections.unmodifiableList(items).listIterator(index);
    }

    public List<E> subList(int from, int to) {
        if (from < 0 || from > to || to > size()) {
            throw new IndexOutOfBoundsException();
        }
        if (window == null) {
            window = new Indexed();
        }
        return window.subList(from, to);
    }

    public Object clone() {
        CopyOnWriteArrayList<E> copy = Core.copyObject(this);
        copy.items = new ArrayList<>(items);
        copy.window = null;
        return copy;
    }

    private int checkIndex(int index) {
        if (index < 0 || index >= size()) {
            throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + size());
        }
        return index;
    }

    private ArrayList<E> writable() {
        if (window != null) {
            window.invalidate();
            window = null;
        }
        return unshared();
    }

    private ArrayList<E> unshared() {
        if (shared) {
            items = new ArrayList<>(items);
            shared = false;
        }
        return items;
    }

    /** Reads a list that no longer changes. */
    private static final class Snapshot<E> implements Iterator<E> {
        private final ArrayList<E> items;
        private int position;

        Snapshot(ArrayList<E> items) {
            this.items = items;
        }

        public boolean hasNext() {
            return position < items.size();
        }

        public E next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return items.get(position++);
        }

        public void remove() {
            throw new UnsupportedOperationException();
        }
    }

    /** The list with iterators that can change it, which the bulk operations of a sublist need. */
    private final class Indexed extends AbstractList<E> implements RandomAccess {
        void invalidate() {
            modCount++;
        }

        public int size() {
            return items.size();
        }

        public E get(int index) {
            return items.get(index);
        }

        public E set(int index, E element) {
            return unshared().set(index, element);
        }

        public void add(int index, E element) {
            modCount++;
            unshared().add(index, element);
        }

        public E remove(int index) {
            modCount++;
            return unshared().remove(index);
        }
    }
}
