package moonbean.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The value of a {@code List} field of a Lua table, after Java has stored a list of its own there. That list still
 * decides every result. Each operation first takes over what Lua has changed, and then updates the Lua sequence.
 */
final class ListMirror<E> extends AbstractList<E> implements RandomAccess {
    final Object table;
    final Origin<List<E>> origin;

    ListMirror(Object table, Origin<List<E>> origin) {
        this.table = table;
        this.origin = origin;
    }

    /** Also brings the two lengths into agreement, which every other method relies on. */
    @Override
    public int size() {
        int luaLength = Views.sequenceLength(table);
        if (luaLength != origin.length) {
            takeFromLua(0, luaLength, luaLength);
        }
        int size = origin.collection.size();
        if (size != origin.length) {
            shareAll();
        }
        return size;
    }

    @Override
    public E get(int index) {
        int size = size();
        if (index >= 0 && index < size && origin.isChangedByLua(table, index + 1)) {
            takeFromLua(index, index + 1, size);
        }
        return share(index, origin.collection.get(index));
    }

    @Override
    public E set(int index, E element) {
        get(index);
        E old = origin.collection.set(index, element);
        share(index, element);
        return old;
    }

    @Override
    public void add(int index, E element) {
        int size = size();
        origin.collection.add(index, element);
        for (int position = size; position > index; position--) {
            origin.move(table, position, position + 1);
        }
        origin.clear(table, index + 1);
        resize(size + 1);
        share(index, element);
        modCount++;
    }

    @Override
    public E remove(int index) {
        get(index);
        int size = origin.length;
        E old = origin.collection.remove(index);
        for (int position = index + 1; position <= size; position++) {
            origin.move(table, position + 1, position);
        }
        resize(size - 1);
        modCount++;
        return old;
    }

    @Override
    public void clear() {
        size();
        origin.collection.clear();
        shareAll();
        modCount++;
    }

    private E share(int index, E element) {
        Views.keepLength(table, origin.length, element == null);
        return origin.share(table, index + 1, element);
    }

    private void resize(int length) {
        origin.length = length;
        Views.keepLength(table, length, false);
    }

    void shareAll() {
        int size = origin.collection.size();
        for (int position = origin.length; position > size; position--) {
            origin.clear(table, position);
        }
        resize(size);
        int index = 0;
        for (E element : origin.collection) {
            share(index++, element);
        }
    }

    /** Lua may change any table. If the Java list cannot follow, a copy takes its place. */
    private void takeFromLua(int from, int to, int length) {
        try {
            update(origin.collection, from, to, length);
        } catch (UnsupportedOperationException | NullPointerException refused) {
            origin.collection = new ArrayList<>(origin.collection);
            update(origin.collection, from, to, length);
        }
    }

    private void update(List<E> list, int from, int to, int length) {
        for (int index = from; index < to; index++) {
            if (index >= list.size() || origin.isChangedByLua(table, index + 1)) {
                E element = Views.readEntry(table, index + 1, origin.conversion);
                if (index < list.size()) {
                    list.set(index, element);
                } else {
                    list.add(element);
                }
                origin.agree(table, index + 1, element);
            }
        }
        while (list.size() > length) {
            list.remove(list.size() - 1);
        }
        for (int position = origin.length; position > length; position--) {
            origin.agree(table, position, null);
        }
        origin.length = length;
    }
}
