package moonbean.internal;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The value of a {@code Map} field of a Lua table, after Java has stored a map of its own there. That map still decides
 * every result, such as the order. Each operation first takes over what Lua has changed, and then updates the Lua table.
 */
final class MapMirror<K, V> extends AbstractMap<K, V> {
    final Object table;
    final Origin<Map<K, V>> origin;
    private final Object keyClass;
    private final Object keys;

    MapMirror(Object table, Origin<Map<K, V>> origin, Object keyClass, Object keys) {
        this.table = table;
        this.origin = origin;
        this.keyClass = keyClass;
        this.keys = keys;
    }

    @Override
    public int size() {
        return wholeMap().size();
    }

    /** One key that both the table and the Java map have shows that it is not empty, with no scan of the others. */
    @Override
    public boolean isEmpty() {
        Object luaKey = Views.anyKey(table);
        boolean hasEntry = luaKey != null && containsKey(Views.convertWith(Raw.get(keys, "toJava"), luaKey));
        return !hasEntry && wholeMap().isEmpty();
    }

    @Override
    public boolean containsKey(Object key) {
        return mapFor(key).containsKey(key);
    }

    @Override
    public V get(Object key) {
        return share(key, mapFor(key).get(key));
    }

    @Override
    public V put(K key, V value) {
        V old = mapFor(key).put(key, value);
        share(key, value);
        return old;
    }

    @Override
    public V remove(Object key) {
        V old = mapFor(key).remove(key);
        share(key, null);
        return old;
    }

    // A HashMap orders its keys differently after these four than after the calls of put that they default to.

    @Override
    public void putAll(Map<? extends K, ? extends V> other) {
        wholeMap().putAll(other);
        shareAll();
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return share(key, mapFor(key).computeIfAbsent(key, function));
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return share(key, mapFor(key).compute(key, function));
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return share(key, mapFor(key).merge(key, value, function));
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new EntrySet();
    }

    void shareAll() {
        for (Map.Entry<K, V> entry : origin.collection.entrySet()) {
            share(entry.getKey(), entry.getValue());
        }
    }

    /** A key that the table cannot have, such as null, stays in the Java map alone. */
    private V share(Object key, V value) {
        return Core.isInstance(key, keyClass) ? origin.share(table, luaKey(key), value) : value;
    }

    private Object luaKey(Object key) {
        return Views.convertWith(Raw.get(keys, "toLua"), key);
    }

    /** The Java map, once it has what Lua did to this key. */
    private Map<K, V> mapFor(Object key) {
        if (Core.isInstance(key, keyClass) && origin.isChangedByLua(table, luaKey(key))) {
            takeFromLua(Raw.as(key));
        }
        return origin.collection;
    }

    /** The Java map, once it has all that Lua did. */
    private Map<K, V> wholeMap() {
        takeFromLuaAll(Views.changedKeys(origin.entries, table));
        takeFromLuaAll(Views.changedKeys(table, origin.entries));
        return origin.collection;
    }

    private void takeFromLuaAll(Object luaKeys) {
        for (int position = 1; position <= Raw.length(luaKeys); position++) {
            takeFromLua(Views.readEntry(luaKeys, position, keys));
        }
    }

    /** Lua may change any table. If the Java map cannot follow, a copy takes its place. */
    private void takeFromLua(K key) {
        V value = Views.readEntry(table, luaKey(key), origin.conversion);
        try {
            update(key, value);
        } catch (UnsupportedOperationException refused) {
            origin.collection = new LinkedHashMap<>(origin.collection);
            update(key, value);
        }
        origin.agree(table, luaKey(key), value);
    }

    private void update(K key, V value) {
        if (value == null) {
            origin.collection.remove(key);
        } else {
            origin.collection.put(key, value);
        }
    }

    private final class EntrySet extends AbstractSet<Map.Entry<K, V>> {
        @Override
        public int size() {
            return MapMirror.this.size();
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            return new Entries();
        }
    }

    private final class Entries implements Iterator<Map.Entry<K, V>> {
        private final Iterator<Map.Entry<K, V>> entries = wholeMap().entrySet().iterator();
        private K last;

        @Override
        public boolean hasNext() {
            return entries.hasNext();
        }

        @Override
        public Map.Entry<K, V> next() {
            Map.Entry<K, V> entry = entries.next();
            last = entry.getKey();
            return new LiveEntry(entry);
        }

        @Override
        public void remove() {
            entries.remove();
            share(last, null);
        }
    }

    private final class LiveEntry extends SimpleEntry<K, V> {
        private final Map.Entry<K, V> entry;

        LiveEntry(Map.Entry<K, V> entry) {
            super(entry.getKey(), share(entry.getKey(), entry.getValue()));
            this.entry = entry;
        }

        @Override
        public V setValue(V value) {
            entry.setValue(value);
            return super.setValue(share(getKey(), value));
        }
    }
}
