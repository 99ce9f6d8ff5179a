package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import moonbean.internal.Walk;

/** A map built on {@code entrySet}. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    private Set<K> keyView;
    private Collection<V> valueView;

    protected AbstractMap() {
    }

    public abstract Set<Map.Entry<K, V>> entrySet();

    public int size() {
        return entrySet().size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean containsKey(Object key) {
        return entryFor(key) != null;
    }

    public boolean containsValue(Object value) {
        Iterator<V> cursor = partIterator(MapViews.VALUES);
        while (cursor.hasNext()) {
            if (Elements.matches(value, cursor.next())) {
                return true;
            }
        }
        return false;
    }

    public V get(Object key) {
        Map.Entry<K, V> entry = entryFor(key);
        return entry == null ? null : entry.getValue();
    }

    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    public V remove(Object key) {
        Iterator<Map.Entry<K, V>> cursor = entrySet().iterator();
        while (cursor.hasNext()) {
            Map.Entry<K, V> entry = cursor.next();
            if (Objects.equals(key, entry.getKey())) {
                V value = entry.getValue();
                cursor.remove();
                return value;
            }
        }
        return null;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    public void clear() {
        entrySet().clear();
    }

    public Set<K> keySet() {
        if (keyView == null) {
            keyView = newKeySet();
        }
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) {
            valueView = newValues();
        }
        return valueView;
    }

    /** The optimiser calls this and the next in place of the two above where a view is used just once. */
    Set<K> newKeySet() {
        return new MapViews.Keys<>(this);
    }

    Collection<V> newValues() {
        return new MapViews.Values<>(this);
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Map<?, ?> map) || map.size() != size()) {
            return false;
        }
        try {
            return isContainedIn(map);
        } catch (ClassCastException | NullPointerException foreignKey) {
            return false;
        }
    }

    private boolean isContainedIn(Map<?, ?> other) {
        for (Map.Entry<K, V> entry : entrySet()) {
            K key = entry.getKey();
            V value = entry.getValue();
            if (!Objects.equals(value, other.get(key)) || (value == null && !other.containsKey(key))) {
                return false;
            }
        }
        return true;
    }

    public int hashCode() {
        int hash = 0;
        for (Map.Entry<K, V> entry : entrySet()) {
            hash += entry.hashCode();
        }
        return hash;
    }

    public String toString() {
        return MapViews.describe(this);
    }

    protected Object clone() throws CloneNotSupportedException {
        AbstractMap<?, ?> copy = (AbstractMap<?, ?>) super.clone();
        copy.forgetViews();
        return copy;
    }

    final void forgetViews() {
        keyView = null;
        valueView = null;
    }

    /** Walks the keys, values or entries. The library's maps override this and the next two to serve their views. */
    <T> Iterator<T> partIterator(int part) {
        return new MapViews.PartCursor<>(entrySet().iterator(), part);
    }

    /** How a view is streamed. */
    <T> Walk<T> partWalk(int part) {
        return Walks.over(this.<T>partIterator(part));
    }

    <T> void forEachPart(Collection<T> view, int part, Consumer<? super T> action) {
        Objects.requireNonNull(action);
        for (T element : view) {
            action.accept(element);
        }
    }

    int viewSize() {
        return size();
    }

    boolean isViewEmpty() {
        return isEmpty();
    }

    Map.Entry<K, V> entryFor(Object key) {
        for (Map.Entry<K, V> entry : entrySet()) {
            if (Objects.equals(key, entry.getKey())) {
                return entry;
            }
        }
        return null;
    }

    boolean discardKey(Object key) {
        return Elements.removeFirstMatch(partIterator(MapViews.KEYS), key);
    }

    /** An entry whose value can change. */
    public static class SimpleEntry<K, V> extends MapEntry<K, V> implements Map.Entry<K, V>, Serializable {
        public SimpleEntry(K key, V value) {
            super(key, value);
        }

        public SimpleEntry(Map.Entry<? extends K, ? extends V> entry) {
            super(entry.getKey(), entry.getValue());
        }
    }

    /** An entry that cannot change. */
    public static class SimpleImmutableEntry<K, V> extends MapEntry<K, V> implements Map.Entry<K, V>, Serializable {
        public SimpleImmutableEntry(K key, V value) {
            super(key, value);
        }

        public SimpleImmutableEntry(Map.Entry<? extends K, ? extends V> entry) {
            super(entry.getKey(), entry.getValue());
        }

        public V setValue(V value) {
            throw new UnsupportedOperationException();
        }
    }
}
