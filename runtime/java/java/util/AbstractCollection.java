package java.util;

import java.util.stream.Stream;
import moonbean.internal.Core;
import moonbean.internal.Parts;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.SkipsSpliterator;
import moonbean.internal.Walk;

/** A collection built on {@code iterator} and {@code size}. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {
    }

    public abstract Iterator<E> iterator();

    public abstract int size();

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean contains(Object value) {
        for (E element : this) {
            if (Elements.matches(value, element)) {
                return true;
            }
        }
        return false;
    }

    public Object[] toArray() {
        Object[] array = new Object[size()];
        int count = 0;
        for (E element : this) {
            if (count == array.length) {
                array = Arrays.copyOf(array, count * 2 + 1);
            }
            array[count++] = element;
        }
        return count == array.length ? array : Arrays.copyOf(array, count);
    }

    public <T> T[] toArray(T[] array) {
        Object[] elements = elementArray();
        if (array.length < elements.length) {
            array = Core.newArrayLike(array, elements.length);
        } else if (array.length > elements.length) {
            array[elements.length] = null;
        }
        for (int i = 0; i < elements.length; i++) {
            array[i] = Raw.as(elements[i]);
        }
        return array;
    }

    /** Not {@code toArray()}, which a subclass may have written in terms of {@code toArray(T[])}. */
    Object[] elementArray() {
        Object table = Raw.newTable();
        int count = 0;
        for (E element : this) {
            Raw.set(table, ++count, element);
        }
        Object[] array = new Object[count];
        for (int i = 0; i < count; i++) {
            array[i] = Raw.get(table, i + 1);
        }
        return array;
    }

    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object value) {
        return Elements.removeFirstMatch(iterator(), value);
    }

    public boolean containsAll(Collection<?> other) {
        for (Object value : other) {
            if (!contains(value)) {
                return false;
            }
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> other) {
        boolean changed = false;
        for (E element : other) {
            if (add(element)) {
                changed = true;
            }
        }
        return changed;
    }

    public boolean removeAll(Collection<?> other) {
        return removeByMembership(other, true);
    }

    public boolean retainAll(Collection<?> other) {
        return removeByMembership(other, false);
    }

    boolean removeByMembership(Collection<?> other, boolean members) {
        Objects.requireNonNull(other);
        boolean changed = false;
        Iterator<E> cursor = iterator();
        while (cursor.hasNext()) {
            if (other.contains(cursor.next()) == members) {
                cursor.remove();
                changed = true;
            }
        }
        return changed;
    }

    public void clear() {
        Iterator<E> cursor = iterator();
        while (cursor.hasNext()) {
            Elements.take(cursor);
        }
    }

    @SkipsSpliterator
    public Stream<E> stream() {
        return Walks.stream(this);
    }

    @SkipsSpliterator
    public Stream<E> parallelStream() {
        return Walks.stream(this).parallel();
    }

    /** The collections that do not stream through their iterator override this and the next one. */
    Walk<E> walk() {
        return Walks.over(iterator());
    }

    int walkLength() {
        return size();
    }

    public String toString() {
        Object parts = Raw.newTable();
        int count = 0;
        for (E element : this) {
            count = Plain.plus(count, 1);
            Raw.set(parts, count, element == this ? "(this Collection)" : "" + element);
        }
        return "[" + Parts.concat(parts, ", ", 1, count) + "]";
    }
}
