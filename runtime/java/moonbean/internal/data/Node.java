package moonbean.internal.data;

import java.util.ArrayList;

/** A list or an object of the data being read. */
final class Node {
    /** The keys of an object: strings, and in a Lua table numbers too. Null for a list. */
    final ArrayList<Object> keys;
    final ArrayList<Object> values = new ArrayList<>();
    /** Set for a Lua sequence, which is also a table with the keys 1, 2, 3 and so on. */
    boolean isSequence;

    Node(boolean isObject) {
        keys = isObject ? new ArrayList<>() : null;
    }

    /** The value of an object's key, or null. */
    Object get(String key) {
        for (int i = 0; keys != null && i < keys.size(); i++) {
            if (keys.get(i) instanceof String name && name.equals(key)) {
                return values.get(i);
            }
        }
        return null;
    }
}
