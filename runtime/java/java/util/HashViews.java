package java.util;

import moonbean.internal.Raw;
import moonbean.internal.Walk;

/**
 * The views of a {@link HashMap}. They have classes of their own so that a loop over one knows its iterator, also where
 * the view comes from a getter and the program has other kinds of map.
 */
final class HashViews {
    private HashViews() {
    }

    static final class Keys<K> extends MapViews.Keys<K> {
        Keys(HashMap<K, ?> map) {
            super(map);
        }

        public Iterator<K> iterator() {
            return Raw.<HashMap<K, ?>>as(map).partIterator(MapViews.KEYS);
        }

        Walk<K> walk() {
            return Raw.<HashMap<K, ?>>as(map).partWalk(MapViews.KEYS);
        }
    }

    static final class Values<V> extends MapViews.Values<V> {
        Values(HashMap<?, V> map) {
            super(map);
        }

        public Iterator<V> iterator() {
            return Raw.<HashMap<?, V>>as(map).partIterator(MapViews.VALUES);
        }

        Walk<V> walk() {
            return Raw.<HashMap<?, V>>as(map).partWalk(MapViews.VALUES);
        }
    }

    static final class Entries<K, V> extends MapViews.Entries<K, V> {
        Entries(HashMap<K, V> map) {
            super(map);
        }

        public Iterator<Map.Entry<K, V>> iterator() {
            return Raw.<HashMap<K, V>>as(map).partIterator(MapViews.ENTRIES);
        }

        Walk<Map.Entry<K, V>> walk() {
            return Raw.<HashMap<K, V>>as(map).partWalk(MapViews.ENTRIES);
        }
    }
}
