package moonbean.internal;

import lua.Extern;

/** Lua sequences of strings. */
@Extern("table")
public final class Parts {
    private Parts() {
    }

    /** Does not mend split surrogate pairs. */
    public static native String concat(Object parts, String separator, int first, int last);
}
