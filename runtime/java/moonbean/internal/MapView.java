package moonbean.internal;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;

/** The value of a {@code Map} field of a Lua table, where Lua made the entries. For others, see {@link MapMirror}. */
public final class MapView<K, V> extends AbstractMap<K, V> {
    private final Object table;
    private final Object keyClass;
    private final Object keys;
    private final Object values;

    private MapView(Object table, Object keyClass, Object keys, Object values) {
        this.table = table;
        this.keyClass = keyClass;
        this.keys = keys;
        this.values = values;
    }

    /** Anything but a Lua table is returned as it is. */
    public static Object of(Object table, Object keyClass, Object keys, Object values) {
        if (!Views.isLuaTable(table)) {
            return table;
        }
        Object known = Views.knownView(table);
        if (known instanceof MapView<?, ?> view && view.keyClass == keyClass && Views.areAlike(view.values, values)
                || known instanceof MapMirror<?, ?> mirror && Views.areAlike(mirror.origin.conversion, values)) {
            return known;
        }
        Origin<Map<Object, Object>> origin = Origin.of(table, values);
        Object view = origin == null ? new MapView<>(table, keyClass, keys, values) : new MapMirror<>(table, origin, keyClass, keys);
        Views.rememberView(table, view);
        return view;
    }

    /** The table of a view, or a new one that mirrors any other map. */
    public static Object tableOf(Map<?, ?> map, Object keyClass, Object keys, Object values) {
        if (map == null) {
            return null;
        } else if (map instanceof MapView<?, ?> view) {
            return view.table;
        } else if (map instanceof MapMirror<?, ?> mirror) {
            return mirror.table;
        }
        MapMirror<Object, Object> mirror = new MapMirror<>(Raw.newTable(), new Origin<>(Raw.as(map), values), keyClass, keys);
        Views.rememberOrigin(mirror.table, mirror.origin);
        mirror.shareAll();
        return mirror.table;
    }

    @Override
    public int size() {
        return Raw.length(Views.keysOf(table));
    }

    @Override
    public boolean isEmpty() {
        return Views.anyKey(table) == null;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public V get(Object key) {
        return Core.isInstance(key, keyClass) ? Views.readEntry(table, luaKey(key), values) : null;
    }

    @Override
    public V put(K key, V value) {
        V old = get(Objects.requireNonNull(key));
        Views.writeEntry(table, luaKey(key), value, values);
        return old;
    }

    @Override
    public V remove(Object key) {
        return containsKey(key) ? put(Raw.as(key), null) : null;
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new EntrySet();
    }

    private Object luaKey(Object key) {
        return Views.convertWith(Raw.get(keys, "toLua"), key);
    }

    private final class EntrySet extends AbstractSet<Map.Entry<K, V>> {
        @Override
        public int size() {
            return MapView.this.size();
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            return new Entries();
        }
    }

    /** Goes through the keys that the table had at the start. */
    private final class Entries implements Iterator<Map.Entry<K, V>> {
        private final Object luaKeys = Views.keysOf(table);
        private int position;
        private K last;

        @Override
        public boolean hasNext() {
            return position < Raw.length(luaKeys);
        }

        @Override
        public Map.Entry<K, V> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            last = Views.readEntry(luaKeys, ++position, keys);
            return new LiveEntry(last);
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException();
            }
            put(last, null);
            last = null;
        }
    }

    private final class LiveEntry extends SimpleEntry<K, V> {
        LiveEntry(K key) {
            super(key, get(key));
        }

        @Override
        public V setValue(V value) {
            put(getKey(), value);
            return super.setValue(value);
        }
    }
}
