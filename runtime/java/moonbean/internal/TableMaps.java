package moonbean.internal;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The operations of a map or a set that the optimiser has replaced with a bare Lua table (see
 * src/optimize/passes/map-specialization.ts). They take the table, then the key as Lua indexes with it (the slot), and
 * last two constants:
 *
 * <ul>
 * <li>{@code counts}: the program asks for the size, which the table then holds under the key {@code true}.
 * <li>{@code keepsNull}: the program can tell a null value from a missing key, so null is stored as {@code false}.
 * </ul>
 *
 * The optimiser has proved that the functions given to the compute methods do not change the map.
 */
public final class TableMaps {
    private TableMaps() {
    }

    @Inline
    public static Object create(boolean counts, boolean keepsNull) {
        Object table = Raw.newTable();
        if (counts) {
            Raw.setInt(table, true, 0);
        }
        return table;
    }

    public static void checkCapacity(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
    }

    @Inline
    public static int size(Object table, boolean counts, boolean keepsNull) {
        return Raw.getInt(table, true);
    }

    @Inline
    public static boolean isEmpty(Object table, boolean counts, boolean keepsNull) {
        return Raw.getInt(table, true) == 0;
    }

    @Inline
    public static void clear(Object table, boolean counts, boolean keepsNull) {
        Core.clearTable(table);
        if (counts) {
            Raw.setInt(table, true, 0);
        }
    }

    @Inline
    public static boolean contains(Object table, Object slot, boolean counts, boolean keepsNull) {
        return !isMissing(Raw.get(table, slot), keepsNull);
    }

    @Inline
    public static boolean add(Object table, Object slot, boolean counts, boolean keepsNull) {
        boolean isNew = Raw.get(table, slot) == null;
        if (isNew) {
            Raw.mark(table, slot, true);
            resize(table, 1, counts);
        }
        return isNew;
    }

    @Inline
    public static boolean discard(Object table, Object slot, boolean counts, boolean keepsNull) {
        return remove(table, slot, counts, false) != null;
    }

    @Inline
    public static Object get(Object table, Object slot, boolean counts, boolean keepsNull) {
        return decode(Raw.get(table, slot), keepsNull);
    }

    @Inline
    public static Object getOrDefault(Object table, Object slot, Object fallback, boolean counts, boolean keepsNull) {
        Object held = Raw.get(table, slot);
        return isMissing(held, keepsNull) ? fallback : decode(held, keepsNull);
    }

    /** A {@code getOrDefault} whose default is a constant, on a map that holds no null. */
    @Inline
    public static Object getOrConstant(Object table, Object slot, Object fallback, boolean counts, boolean keepsNull) {
        return Raw.or(Raw.get(table, slot), fallback);
    }

    @Inline
    public static Object put(Object table, Object slot, Object value, boolean counts, boolean keepsNull) {
        Object held = Raw.get(table, slot);
        Raw.set(table, slot, keepsNull ? Raw.orFalse(value) : value);
        if (counts && isMissing(held, keepsNull)) {
            resize(table, 1, true);
        }
        return decode(held, keepsNull);
    }

    /** A {@code put} whose result is not used. */
    @Inline
    public static void store(Object table, Object slot, Object value, boolean counts, boolean keepsNull) {
        if (counts && isMissing(Raw.get(table, slot), keepsNull)) {
            resize(table, 1, true);
        }
        Raw.set(table, slot, keepsNull ? Raw.orFalse(value) : value);
    }

    @Inline
    public static Object putIfAbsent(Object table, Object slot, Object value, boolean counts, boolean keepsNull) {
        Object old = get(table, slot, counts, keepsNull);
        if (old == null) {
            store(table, slot, value, counts, keepsNull);
        }
        return old;
    }

    @Inline
    public static Object remove(Object table, Object slot, boolean counts, boolean keepsNull) {
        Object held = Raw.get(table, slot);
        if (!isMissing(held, keepsNull)) {
            Raw.set(table, slot, null);
            resize(table, -1, counts);
        }
        return decode(held, keepsNull);
    }

    @Inline
    public static Object computeIfAbsent(Object table, Object slot, Object key, Function<Object, Object> function,
            boolean counts, boolean keepsNull) {
        Object value = get(table, slot, counts, keepsNull);
        Objects.requireNonNull(function);
        if (value == null) {
            value = function.apply(key);
            if (value != null) {
                store(table, slot, value, counts, keepsNull);
            }
        }
        return value;
    }

    @Inline
    public static Object computeIfPresent(Object table, Object slot, Object key,
            BiFunction<Object, Object, Object> function, boolean counts, boolean keepsNull) {
        Object old = get(table, slot, counts, keepsNull);
        Objects.requireNonNull(function);
        return old == null ? null : settle(table, slot, function.apply(key, old), counts, keepsNull);
    }

    @Inline
    public static Object compute(Object table, Object slot, Object key, BiFunction<Object, Object, Object> function,
            boolean counts, boolean keepsNull) {
        return settle(table, slot, function.apply(key, get(table, slot, counts, keepsNull)), counts, keepsNull);
    }

    @Inline
    public static Object merge(Object table, Object slot, Object value, BiFunction<Object, Object, Object> function,
            boolean counts, boolean keepsNull) {
        Object old = get(table, slot, counts, keepsNull);
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        return settle(table, slot, old == null ? value : function.apply(old, value), counts, keepsNull);
    }

    /** Records the result of a compute method, for which null removes the key. */
    @Inline
    private static Object settle(Object table, Object slot, Object value, boolean counts, boolean keepsNull) {
        if (counts && (value == null) != isMissing(Raw.get(table, slot), keepsNull)) {
            resize(table, value == null ? -1 : 1, true);
        }
        Raw.set(table, slot, value);
        return value;
    }

    @Inline
    private static void resize(Object table, int change, boolean counts) {
        if (counts) {
            Raw.setInt(table, true, Plain.plus(Raw.getInt(table, true), change));
        }
    }

    @Inline
    private static boolean isMissing(Object held, boolean keepsNull) {
        return keepsNull ? Raw.isNil(held) : held == null;
    }

    @Inline
    private static Object decode(Object held, boolean keepsNull) {
        return keepsNull ? Raw.or(held, null) : held;
    }
}
