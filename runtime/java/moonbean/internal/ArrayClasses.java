package moonbean.internal;

import lua.Extern;

/** Arrays whose class is known only at run time. */
@Extern(module = "moonbean.runtime")
public final class ArrayClasses {
    private ArrayClasses() {
    }

    /** The class table of the arrays of a class table. */
    public static native Object arrayOf(Object component);

    public static native Object newArray(Object classTable, int length, boolean empty);
}
