package moonbean.internal;

import java.util.Collection;
import java.util.Map;

/** Fills a new collection from a table that Lua has passed. Each converter is a Lua function. */
public final class TableCopies {
    private TableCopies() {
    }

    public static Object fill(Collection<Object> target, Object sequence, Object toElement) {
        int length = Views.sequenceLength(sequence);
        for (int position = 1; position <= length; position++) {
            target.add(Views.convertEntry(toElement, sequence, position));
        }
        return target;
    }

    public static Object fillMap(Map<Object, Object> target, Object table, Object toKey, Object toValue) {
        Object keys = Views.keysOf(table);
        for (int position = 1; position <= Raw.length(keys); position++) {
            Object key = Raw.get(keys, position);
            target.put(Views.convertWith(toKey, key), Views.convertEntry(toValue, table, key));
        }
        return target;
    }
}
