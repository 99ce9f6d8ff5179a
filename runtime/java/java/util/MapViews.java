package java.util;

import java.util.function.Consumer;
import moonbean.internal.Inline;
import moonbean.internal.Parts;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Walk;

/** The key, value and entry views that the maps share. */
final class MapViews {
    static final int KEYS = 0;
    static final int VALUES = 1;
    static final int ENTRIES = 2;

    private MapViews() {
    }

    static <T> T select(MapEntry<?, ?> entry, int part) {
        return Raw.as(part == ENTRIES ? entry : part == KEYS ? entry.key : entry.value);
    }

    /** Stores the result of a compute method, where null means no entry. */
    @Inline
    static <K, V> V putOrRemove(Map<K, V> map, K key, V value) {
        if (value == null) {
            map.remove(key);
        } else {
            map.put(key, value);
        }
        return value;
    }

    static String describe(Map<?, ?> map) {
        Object parts = Raw.newTable();
        int count = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            count = Plain.plus(count, 1);
            Raw.set(parts, count, shown(entry.getKey(), map) + "=" + shown(entry.getValue(), map));
        }
        return "{" + Parts.concat(parts, ", ", 1, count) + "}";
    }

    private static Object shown(Object part, Map<?, ?> map) {
        return part == map ? "(this Map)" : part;
    }

    static class Keys<K> extends AbstractSet<K> {
        final AbstractMap<K, ?> map;

        Keys(AbstractMap<K, ?> map) {
            this.map = map;
        }

        public int size() {
            return map.viewSize();
        }

        public boolean isEmpty() {
            return map.isViewEmpty();
        }

        public Iterator<K> iterator() {
            return map.partIterator(KEYS);
        }

        Walk<K> walk() {
            return map.partWalk(KEYS);
        }

        public Spliterator<K> spliterator() {
            return Walks.spliterator(this, Spliterator.DISTINCT);
        }

        public void forEach(Consumer<? super K> action) {
            map.forEachPart(this, KEYS, action);
        }

        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        public boolean remove(Object key) {
            return map.discardKey(key);
        }

        public void clear() {
            map.clear();
        }
    }

    static class Values<V> extends AbstractCollection<V> {
        final AbstractMap<?, V> map;

        Values(AbstractMap<?, V> map) {
            this.map = map;
        }

        public int size() {
            return map.viewSize();
        }

        public boolean isEmpty() {
            return map.isViewEmpty();
        }

        public Iterator<V> iterator() {
            return map.partIterator(VALUES);
        }

        Walk<V> walk() {
            return map.partWalk(VALUES);
        }

        public Spliterator<V> spliterator() {
            return Walks.spliterator(this, 0);
        }

        public void forEach(Consumer<? super V> action) {
            map.forEachPart(this, VALUES, action);
        }

        public boolean contains(Object value) {
            return map.containsValue(value);
        }

        public void clear() {
            map.clear();
        }
    }

    /** For a map that overrides {@code size}, {@code clear} and the three view hooks of {@link AbstractMap}. */
    static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        final AbstractMap<K, V> map;

        Entries(AbstractMap<K, V> map) {
            this.map = map;
        }

        public int size() {
            return map.viewSize();
        }

        public boolean isEmpty() {
            return map.isViewEmpty();
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return map.partIterator(ENTRIES);
        }

        Walk<Map.Entry<K, V>> walk() {
            return map.partWalk(ENTRIES);
        }

        public Spliterator<Map.Entry<K, V>> spliterator() {
            return Walks.spliterator(this, Spliterator.DISTINCT);
        }

        public void forEach(Consumer<? super Map.Entry<K, V>> action) {
            map.forEachPart(this, ENTRIES, action);
        }

        public boolean contains(Object value) {
            if (!(value instanceof Map.Entry<?, ?> entry)) {
                return false;
            }
            Map.Entry<K, V> own = map.entryFor(entry.getKey());
            return own != null && Objects.equals(own.getValue(), entry.getValue());
        }

        public boolean remove(Object value) {
            return contains(value) && map.discardKey(((Map.Entry<?, ?>) value).getKey());
        }

        public void clear() {
            map.clear();
        }
    }

    static final class PartCursor<T> implements Iterator<T> {
        private final Iterator<? extends Map.Entry<?, ?>> entries;
        private final int part;

        PartCursor(Iterator<? extends Map.Entry<?, ?>> entries, int part) {
            this.entries = entries;
            this.part = part;
        }

        public boolean hasNext() {
            return entries.hasNext();
        }

        public T next() {
            Map.Entry<?, ?> entry = entries.next();
            return Raw.as(part == ENTRIES ? entry : part == KEYS ? entry.getKey() : entry.getValue());
        }

        public void remove() {
            entries.remove();
        }
    }
}
