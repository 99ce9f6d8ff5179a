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
    /** The keys to their values, with {@code false} for null. */
    private Object held = Raw.newTable();
    private int size;

    public EnumMap(Class<K> keyType) {
        this.keyType = keyType;
        constants = Core.enumConstants(Core.tableOf(keyType));
    }

    public EnumMap(EnumMap<K, ? extends V> other) {
        this(other.keyType);
        copyFrom(other);
    }

    public EnumMap(Map<K, ? extends V> other) {
        this(keyTypeOf(other));
        if (other instanceof EnumMap<K, ? extends V> typed) {
            copyFrom(typed);
        } else {
            storeAll(other);
        }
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

    public boolean containsKey(Object key) {
        return has(key);
    }

    public V get(Object key) {
        return valueOf(key);
    }

    public V put(K key, V value) {
        return store(key, value);
    }

    public V remove(Object key) {
        V old = valueOf(key);
        discardKey(key);
        return old;
    }

    public void clear() {
        Core.clearTable(held);
        size = 0;
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new Entries<>(this);
    }

    public EnumMap<K, V> clone() {
        EnumMap<K, V> copy = Core.copyObject(this);
        copy.forgetViews();
        copy.copyFrom(this);
        return copy;
    }

    <T> Iterator<T> partIterator(int part) {
        return new Cursor<>(part);
    }

    Map.Entry<K, V> entryFor(Object key) {
        return has(key) ? new FixedEntry<>(Raw.<K>as(key), valueOf(key)) : null;
    }

    boolean discardKey(Object key) {
        if (!has(key)) {
            return false;
        }
        Raw.set(held, key, null);
        size--;
        return true;
    }

    final Class<K> keyType() {
        return keyType;
    }

    /** A new Lua sequence of the keys. */
    @OutOfLine
    final Object keySequence() {
        Object keys = Raw.newTable();
        int count = 0;
        for (K key : constants) {
            if (has(key)) {
                count = Plain.plus(count, 1);
                Raw.set(keys, count, key);
            }
        }
        return keys;
    }

    private boolean has(Object key) {
        return !Raw.isNil(Raw.get(held, key));
    }

    private V valueOf(Object key) {
        return Raw.as(Raw.or(Raw.get(held, key), null));
    }

    private V store(K key, V value) {
        Object old = Raw.get(held, key);
        if (Raw.isNil(old)) {
            admit(key);
        }
        Raw.set(held, key, Raw.orFalse(value));
        return Raw.as(Raw.or(old, null));
    }

    /** Counts a new key, which must be of this map's enum. */
    @OutOfLine
    private void admit(K key) {
        int ordinal = key.ordinal();
        if (ordinal >= constants.length || constants[ordinal] != key) {
            throw new ClassCastException(key.getClass() + " != " + keyType);
        }
        size = Plain.plus(size, 1);
    }

    /** The ordinal of the first key at or after the given one, or the number of constants. */
    @OutOfLine
    private int firstKeyFrom(int start) {
        int ordinal = start;
        while (ordinal < constants.length && !has(Raw.get(constants, ordinal))) {
            ordinal = Plain.plus(ordinal, 1);
        }
        return ordinal;
    }

    @OutOfLine
    private int requireKeyFrom(int start) {
        int ordinal = firstKeyFrom(start);
        if (ordinal == constants.length) {
            throw new NoSuchElementException();
        }
        return ordinal;
    }

    /** Copies the table, since iterating would try every constant of the enum. */
    private void copyFrom(EnumMap<K, ? extends V> other) {
        held = Core.copyObject(other.held);
        size = other.size;
    }

    private void storeAll(Map<K, ? extends V> other) {
        for (Map.Entry<K, ? extends V> entry : other.entrySet()) {
            store(entry.getKey(), entry.getValue());
        }
    }

    private static final class Entries<K, V> extends MapViews.Entries<K, V> {
        Entries(AbstractMap<K, V> map) {
            super(map);
        }

        public Object[] toArray() {
            return elementArray();
        }

        /** As on the JVM, these entries are copies, which stay as they are when the map changes. */
        Object[] elementArray() {
            Object[] copies = new Object[size()];
            int count = 0;
            for (Map.Entry<K, V> entry : this) {
                copies[count++] = new SimpleEntry<>(entry);
            }
            return copies;
        }
    }

    /** A view of whatever the map holds under a key. */
    private final class Entry implements Map.Entry<K, V> {
        private final K key;
        private boolean isRemoved;

        Entry(K key) {
            this.key = key;
        }

        public K getKey() {
            if (isRemoved) {
                throw new IllegalStateException("Entry was removed");
            }
            return key;
        }

        public V getValue() {
            return valueOf(getKey());
        }

        public V setValue(V value) {
            return store(getKey(), value);
        }

        public boolean equals(Object other) {
            return isRemoved ? other == this : new MapEntry<>(key, valueOf(key)).equals(other);
        }

        public int hashCode() {
            return isRemoved ? super.hashCode() : key.hashCode() ^ Objects.hashCode(valueOf(key));
        }

        public String toString() {
            return isRemoved ? super.toString() : key + "=" + valueOf(key);
        }
    }

    private final class Cursor<T> implements Iterator<T> {
        private final int part;
        private int ordinal;
        private K current;
        private Entry currentEntry;

        Cursor(int part) {
            this.part = part;
        }

        public boolean hasNext() {
            if (ordinal < constants.length && !has(Raw.get(constants, ordinal))) {
                ordinal = firstKeyFrom(ordinal);
            }
            return ordinal < constants.length;
        }

        public T next() {
            if (ordinal >= constants.length || !has(Raw.get(constants, ordinal))) {
                ordinal = requireKeyFrom(ordinal);
            }
            K key = Raw.get(constants, ordinal);
            current = key;
            ordinal = Plain.plus(ordinal, 1);
            if (part != MapViews.ENTRIES) {
                return Raw.as(part == MapViews.KEYS ? key : valueOf(key));
            }
            currentEntry = new Entry(key);
            return Raw.as(currentEntry);
        }

        public void remove() {
            Bounds.checkCurrent(current != null);
            discardKey(current);
            current = null;
            if (currentEntry != null) {
                currentEntry.isRemoved = true;
            }
        }
    }
}
