package moonbean.internal;

import lua.Extern;

/** The core's support for Java views of Lua tables. A conversion says how the elements of one type cross. */
@Extern(module = "moonbean.runtime")
final class Views {
    private Views() {
    }

    static native <T> T readEntry(Object table, Object key, Object conversion);

    static native void writeEntry(Object table, Object key, Object value, Object conversion);

    static native int sequenceLength(Object table);

    /** To be called after a change to a sequence. */
    static native void keepLength(Object table, int length, boolean hasHole);

    /** Null if the table has no view. */
    static native Object knownView(Object table);

    static native void rememberView(Object table, Object view);

    /** Null unless the table was made from a Java collection. */
    static native <C> Origin<C> originOf(Object table);

    static native void rememberOrigin(Object table, Origin<?> origin);

    /** These three take entries as they are, so Lua's {@code false} differs from nil. */
    static native boolean isSameEntry(Object table, Object other, Object key);

    static native void copyEntry(Object source, Object from, Object target, Object to);

    /** A new sequence of the table's keys under which the other table has something else. */
    static native Object changedKeys(Object table, Object other);

    /** Applies one direction of a conversion, which is a Lua function. */
    static native <T> T convertWith(Object converter, Object value);

    static native <T> T convertEntry(Object converter, Object table, Object key);

    /** A new sequence. */
    static native Object keysOf(Object table);

    /** Null if the table is empty. */
    static native Object anyKey(Object table);

    /** Whether the value is a table that is no Java object. */
    static native boolean isLuaTable(Object value);

    static boolean areAlike(Object conversion, Object other) {
        return Raw.get(conversion, "typeName") == Raw.get(other, "typeName");
    }
}
