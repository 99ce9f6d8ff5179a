package moonbean.internal;

import lua.Extern;
import lua.Operator;

/** The object model of the Lua runtime. A "class table" is the metatable of a class's instances. */
@Extern(module = "moonbean.runtime")
public final class Core {
    private Core() {
    }

    /** The class table of any value but null. */
    public static native Object classOf(Object value);

    /** The one {@code Class} of a class table. The second argument is the class table of {@code Class}. */
    public static native <T> Class<T> classObject(Object classTable, Object classTableOfClass);

    @Operator("tableOf")
    public static native Object tableOf(Class<?> type);

    /** As {@code Class.getName} gives it. */
    public static native String className(Object classTable);

    /** As {@code Class.getSimpleName} gives it, for a class that is no array. */
    public static native String simpleName(Object classTable);

    /** The class table of an array's elements, or null when the class is no array. */
    public static native Object componentOf(Object classTable);

    public static native boolean isInterface(Object classTable);

    /** False for null. */
    public static native boolean isInstance(Object value, Object classTable);

    public static native boolean isAssignable(Object fromClassTable, Object toClassTable);

    /** The shared array of an enum's constants, which must not be changed, or null when the class is no enum. */
    public static native <T> T[] enumConstants(Object classTable);

    /** The class table of an enum constant's enum, also when the constant has a body. */
    public static native Object enumClassOf(Object constant);

    /** A number that stays the same for an object or array. */
    public static native int identityHash(Object value);

    /** Whether the hash is the one that {@link #identityHash} has given the value, which may be anything. */
    public static native boolean isIdentityHash(Object value, Object hash);

    /** A shallow copy of an object or array. */
    public static native <T> T copyObject(T value);

    /** An array of zeros or nulls, of the same class as the given one. */
    public static native <A> A newArrayLike(A array, int length);

    /** Copies elements between arrays, which may overlap, with no check of bounds or types. */
    public static native void moveElements(Object from, int fromIndex, Object to, int toIndex, int count);

    /** Removes all the entries of a Lua table. */
    public static native void clearTable(Object table);

    /** Removes an entry of a long list's table without moving the others, and says whether it could. */
    public static native boolean removeIntoGap(Object table, int slot, int size);

    /** The same for adding an entry. */
    public static native boolean insertIntoGap(Object table, int slot, int size, Object element);

    /** Records the call stack, cheaply. */
    public static native Object captureStack();

    /** A recorded stack as a Lua sequence with four entries a frame: class, method, file and Integer line. */
    public static native Object resolveStack(Object stack);
}
