package java.util;

import java.io.Serializable;
import moonbean.internal.Core;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** A map that keys a Lua table with enum constants, and iterates in their order. Its iterators never fail. */
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Serializable, Cloneable {
    private final Class<K> keyType;
    private final K[] constants;
    private Object entries = Raw.newTable();
    private int size;

    public EnumMap(Class<K> keyType) {
        this.keyType = keyType;
        constants = keyType.getEnumConstants();
    }

    public EnumMap(EnumMap<K, ? extends V> other) {
        this(other.keyType);
        storeAll(other);
    }

    public EnumMap(Map<K, ? extends V> other) {
        this(keyTypeOf(other));
        storeAll(other);
    }

    private static <K extends Enum<K>> Class<K> keyTypeOf(Map<K, ?> map) {
        if (map instanceof EnumMap<K, ?> typed) {
            return typed.keyType;
        }
        if (map.isEmpty()) {
            throw new IllegalArgumentException("Specified map is empty");
        }
        return map.keySet().iterator().next().getDeclaringClass();
    }

    public int size() {
        return size;
    }

    public V get(Object key) {
        MapEntry<K, V> entry = Raw.get(entries, key);
        return entry == null ? null : entry.value;
    }

    public V put(K key, V value) {
        return store(key, value);
    }

    public V remove(Object key) {
        MapEntry<K, V> entry = Raw.get(entries, key);
        return discardKey(key) ? entry.value : null;
    }

    public void clear() {
        entries = Raw.newTable();
        size = 0;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<>(this);
    }

    public EnumMap<K, V> clone() {
        EnumMap<K, V> copy = Core.copyObject(this);
        copy.forgetViews();
        copy.entries = Raw.newTable();
        copy.size = 0;
        copy.storeAll(this);
        return copy;
    }

    <T> Iterator<T> partIterator(int part) {
        return new Cursor<>(part);
    }

    Map.Entry<K, V> entryFor(Object key) {
        return Raw.get(entries, key);
    }

    boolean discardKey(Object key) {
        if (Raw.get(entries, key) == null) {
            return false;
        }
        Raw.set(entries, key, null);
        size--;
        return true;
    }

    final Class<K> keyType() {
        return keyType;
    }

    private V store(K key, V value) {
        MapEntry<K, V> entry = Raw.get(entries, key);
        if (entry != null) {
            return entry.setValue(value);
        }
        insert(key, value);
        return null;
    }

    @OutOfLine
    private void insert(K key, V value) {
        int ordinal = key.ordinal();
        if (ordinal >= constants.length || constants[ordinal] != key) {
            throw new ClassCastException(key.getClass() + " != " + keyType);
        }
        Raw.set(entries, key, new MapEntry<>(key, value));
        size = Plain.plus(size, 1);
    }

    /** The ordinal of the first key at or after the given one, or the number of constants. */
    private int firstKeyFrom(int start) {
        K[] all = constants;
        for (int ordinal = start; ordinal < all.length; ordinal++) {
            if (Raw.get(entries, all[ordinal]) != null) {
                return ordinal;
            }
        }
        return all.length;
    }

    @OutOfLine
    private int requireKeyFrom(int start) {
        int ordinal = firstKeyFrom(start);
        if (ordinal == constants.length) {
            throw new NoSuchElementException();
        }
        return ordinal;
    }

    private void storeAll(Map<K, ? extends V> other) {
        for (Map.Entry<K, ? extends V> entry : other.entrySet()) {
            store(entry.getKey(), entry.getValue());
        }
    }

    private final class Cursor<T> implements Iterator<T> {
        private final int part;
        private int ordinal;
        private K current;

        Cursor(int part) {
            this.part = part;
        }

        public boolean hasNext() {
            ordinal = firstKeyFrom(ordinal);
            return ordinal < constants.length;
        }

        public T next() {
            if (ordinal >= constants.length || Raw.get(entries, constants[ordinal]) == null) {
                ordinal = requireKeyFrom(ordinal);
            }
            current = constants[ordinal];
            ordinal = Plain.plus(ordinal, 1);
            return MapViews.select(Raw.<MapEntry<K, V>>get(entries, current), part);
        }

        public void remove() {
            Bounds.checkCurrent(current != null);
            discardKey(current);
            current = null;
        }
    }
}
