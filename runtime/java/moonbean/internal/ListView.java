package moonbean.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The value of a {@code List} field of a Lua table, where Lua made the sequence. For others, see {@link ListMirror}. */
public final class ListView<E> extends AbstractList<E> implements RandomAccess {
    private final Object table;
    private final Object elements;

    private ListView(Object table, Object elements) {
        this.table = table;
        this.elements = elements;
    }

    /** Anything but a Lua table is returned as it is. */
    public static Object of(Object table, Object elements) {
        if (!Views.isLuaTable(table)) {
            return table;
        }
        Object known = Views.knownView(table);
        if (known instanceof ListView<?> view && Views.areAlike(view.elements, elements)
                || known instanceof ListMirror<?> mirror && Views.areAlike(mirror.origin.conversion, elements)) {
            return known;
        }
        Origin<List<Object>> origin = Origin.of(table, elements);
        Object view = origin == null ? new ListView<>(table, elements) : new ListMirror<>(table, origin);
        Views.rememberView(table, view);
        return view;
    }

    /** The table of a view, or a new one that mirrors any other list. */
    public static Object tableOf(List<?> list, Object elements) {
        if (list == null) {
            return null;
        } else if (list instanceof ListView<?> view) {
            return view.table;
        } else if (list instanceof ListMirror<?> mirror) {
            return mirror.table;
        }
        ListMirror<Object> mirror = new ListMirror<>(Raw.newTable(), new Origin<>(Raw.as(list), elements));
        Views.rememberOrigin(mirror.table, mirror.origin);
        mirror.shareAll();
        return mirror.table;
    }

    @Override
    public int size() {
        return Views.sequenceLength(table);
    }

    @Override
    public E get(int index) {
        return read(Objects.checkIndex(index, size()));
    }

    @Override
    public E set(int index, E element) {
        int size = size();
        E old = read(Objects.checkIndex(index, size));
        write(index, element);
        Views.keepLength(table, size, element == null);
        return old;
    }

    @Override
    public void add(int index, E element) {
        int size = size();
        if (index < 0 || index > size) {
            throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
        }
        for (int at = size; at > index; at--) {
            write(at, read(at - 1));
        }
        write(index, element);
        Views.keepLength(table, size + 1, element == null);
        modCount++;
    }

    @Override
    public E remove(int index) {
        int size = size();
        E old = read(Objects.checkIndex(index, size));
        for (int at = index + 1; at < size; at++) {
            write(at - 1, read(at));
        }
        write(size - 1, null);
        Views.keepLength(table, size - 1, false);
        modCount++;
        return old;
    }

    @Override
    public void clear() {
        for (int index = size() - 1; index >= 0; index--) {
            remove(index);
        }
    }

    private E read(int index) {
        return Views.readEntry(table, index + 1, elements);
    }

    private void write(int index, E element) {
        Views.writeEntry(table, index + 1, element, elements);
    }
}
