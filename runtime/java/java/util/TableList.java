package java.util;

import java.util.function.Consumer;
import moonbean.internal.Core;
import moonbean.internal.Count;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/**
 * A list in a Lua table. {@link ArrayList} and {@link ImmutableList} share the methods that read it, so that a call
 * has one target even where both kinds of list arrive. The compiler knows the fields and {@code iterator}, and makes a
 * numeric loop of a for-each statement.
 */
abstract class TableList<E> extends AbstractList<E> {
    /** Element i is at i + 1. Everything outside the list is nil, so only a nil read needs a bounds check. */
    Object items;
    @Count
    int size;

    TableList(Object items, int size) {
        this.items = items;
        this.size = size;
    }

    /** Whether the collection's table may be read in place of calling its methods, which a subclass may override. */
    static boolean isPlain(Collection<?> collection) {
        return Raw.getmetatable(collection) == Core.tableOf(ArrayList.class) || collection instanceof ImmutableList;
    }

    abstract void checkIndex(int index);

    /** Does the work of an iterator's {@code remove}, so that the rest is small enough to be inlined. */
    abstract void removeForIterator(int current, int expected);

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public E get(int index) {
        E element = Raw.get(items, Plain.plus(index, 1));
        if (element == null) {
            checkIndex(index);
        }
        return element;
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

    Walk<E> walk() {
        return walk(0, size);
    }

    final Walk<E> walk(int from, int to) {
        return new Slots<>(this, from, to);
    }

    int walkLength() {
        return size;
    }

    static class Cursor<E> implements Iterator<E> {
        final TableList<E> list;
        int position;
        /** The slot of the element last returned, or 0. */
        int current;
        int expected;

        Cursor(TableList<E> list, int position) {
            this.list = list;
            this.position = position;
            expected = list.modCount;
        }

        public boolean hasNext() {
            return position != list.size;
        }

        public E next() {
            TableList<E> source = list;
            int slot = Plain.plus(position, 1);
            if (source.modCount != expected || slot > source.size) {
                throw Bounds.noNeighbour(source.modCount, expected);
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

        public void remove() {
            list.removeForIterator(current, expected);
            position = Plain.minus(current, 1);
            current = 0;
            expected = list.modCount;
        }
    }

    private static final class Slots<E> implements Walk<E> {
        private final TableList<E> list;
        private final Object items;
        private final int last;
        private final int expected;
        private int position;

        Slots(TableList<E> list, int from, int to) {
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
