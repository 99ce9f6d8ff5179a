package moonbean.internal;

import lua.Extern;
import lua.Operator;

/** Lua's own operations. Nothing here checks or converts a value, and no cast follows a generic result. */
@Extern
public final class Raw {
    private Raw() {
    }

    /** An empty table with no metatable. It must never reach user code. */
    @Operator("{}")
    public static native Object newTable();

    /** These three give a sequence of their arguments. */
    @Operator("{}")
    public static native Object newTable(Object first);

    @Operator("{}")
    public static native Object newTable(Object first, Object second);

    @Operator("{}")
    public static native Object newTable(Object first, Object second, Object third);

    @Operator("[]")
    public static native <T> T get(Object table, int index);

    /** A null key reads null. */
    @Operator("[]")
    public static native <T> T get(Object table, Object key);

    /** The entry must exist. */
    @Operator("[]")
    public static native int getInt(Object table, int index);

    /** The entry must exist. */
    @Operator("[]")
    public static native char getChar(Object table, int index);

    @Operator("[]=")
    public static native void set(Object table, int index, Object value);

    @Operator("[]=")
    public static native void setInt(Object table, int index, int value);

    /** The key must not be null. */
    @Operator("[]=")
    public static native void set(Object table, Object key, Object value);

    /** A boolean is a key that no Java value can be. The entry must exist. */
    @Operator("[]")
    public static native int getInt(Object table, boolean key);

    @Operator("[]=")
    public static native void setInt(Object table, boolean key, int value);

    /** Stores Lua's {@code true}, which must only ever be compared with null. */
    @Operator("[]=")
    public static native void mark(Object table, Object key, boolean yes);

    /** The first value unless it is null. The second must have no effects, as it may not be evaluated. */
    @Operator("or")
    public static native Object or(Object value, Object fallback);

    /** Lua's {@code false} in place of null. Only {@link #or} and {@link #isNil} may look at the result. */
    @Operator("orFalse")
    public static native Object orFalse(Object value);

    /** Tells null from {@code false}, which {@code == null} does not. */
    @Operator("isNil")
    public static native boolean isNil(Object value);

    /** Whether a table gave the entry of one key for another, which only Fengari does. */
    @Operator("mistaken")
    public static native boolean isMistakenFor(Object found, Object sought);

    /** The bytes in a string, or the length of a sequence. */
    @Operator("#")
    public static native int length(Object value);

    /** Joins two strings byte for byte, so it does not mend a split surrogate pair. */
    @Operator("..")
    public static native String join(String left, String right);

    /** The same Lua value under another Java type. */
    @Operator("()")
    public static native <T> T as(Object value);

    /** Like {@link #as}, for a value that is a table. A call made on the result need not ask Lua for its type. */
    @Operator("()")
    public static native <T> T asTable(Object value);

    @Operator("()")
    public static native int asInt(Object value);

    /** Reads an entry without the help of a metatable. */
    public static native Object rawget(Object table, int index);

    /** The class table of an object or an array. For any other value, it is no class table. */
    public static native Object getmetatable(Object value);

    /** Lua's name for the type: "string", "number" (an Integer), "table" or "nil". */
    public static native String type(Object value);
}
