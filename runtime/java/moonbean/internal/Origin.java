package moonbean.internal;

import java.util.List;
import java.util.Map;

/**
 * The Java collection that a Lua table was made from, with what both held under each Lua key when they last agreed.
 * Comparing with that shows which side has changed an entry since.
 *
 * <p>It does not refer to the table, because Lua 5.1 never frees a weak key that its own value refers to.
 */
final class Origin<C> {
    C collection;
    /** For a list, the length that both had. */
    int length;
    final Object conversion;
    final Object entries = Raw.newTable();
    private final Object values = Raw.newTable();

    Origin(C collection, Object conversion) {
        this.collection = collection;
        this.conversion = conversion;
    }

    /** Null unless the table was made from a collection with such elements. */
    static <C> Origin<C> of(Object table, Object conversion) {
        Origin<C> origin = Views.originOf(table);
        return origin != null && Views.areAlike(origin.conversion, conversion) ? origin : null;
    }

    boolean isChangedByLua(Object table, Object key) {
        return !Views.isSameEntry(table, entries, key);
    }

    /** Notes that the table's entry now stands for this value. */
    void agree(Object table, Object key, Object value) {
        Views.copyEntry(table, key, entries, key);
        Raw.set(values, key, value);
    }

    /** Brings the table's entry up to date. A nested list or map is returned as a view of the entry. */
    <T> T share(Object table, Object key, T value) {
        if (value != Raw.get(values, key)) {
            Views.writeEntry(table, key, value, conversion);
            agree(table, key, value);
        }
        return value instanceof List || value instanceof Map ? Views.readEntry(table, key, conversion) : value;
    }

    void clear(Object table, Object key) {
        Raw.set(table, key, null);
        agree(table, key, null);
    }

    void move(Object table, Object from, Object to) {
        Views.copyEntry(table, from, table, to);
        Views.copyEntry(entries, from, entries, to);
        Views.copyEntry(values, from, values, to);
    }
}
