package moonbean.internal;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;

/** What the debugger asks of the library's objects. Only a development build has this class. */
public final class Inspector {
    private Inspector() {
    }

    public static boolean isMap(Object value) {
        return value instanceof Map;
    }

    /** The size of a collection or a map, and -1 for anything else. */
    public static int sizeOf(Object value) {
        if (value instanceof Collection<?> collection) {
            return collection.size();
        }
        return value instanceof Map<?, ?> map ? map.size() : -1;
    }

    /** The items of a collection from {@code start} on. Each entry of a map gives its key and its value. */
    public static Object[] itemsOf(Object value, int start, int count) {
        boolean isMap = isMap(value);
        Iterator<?> items = isMap ? ((Map<?, ?>) value).entrySet().iterator() : ((Collection<?>) value).iterator();
        for (int skipped = 0; skipped < start; skipped++) {
            items.next();
        }
        Object[] found = new Object[isMap ? 2 * count : count];
        for (int position = 0; position < count; position++) {
            if (isMap) {
                Map.Entry<?, ?> entry = (Map.Entry<?, ?>) items.next();
                found[2 * position] = entry.getKey();
                found[2 * position + 1] = entry.getValue();
            } else {
                found[position] = items.next();
            }
        }
        return found;
    }

    /** The name of an enum constant or the message of an exception. Any other object is asked only if allowed. */
    public static String textOf(Object value, boolean mayAsk) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Throwable thrown) {
            return thrown.getMessage();
        }
        return mayAsk ? value.toString() : null;
    }
}
