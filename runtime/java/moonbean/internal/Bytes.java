package moonbean.internal;

import lua.Extern;
import lua.Name;

/** Lua's string library, which counts bytes from 1. */
@Extern("string")
public final class Bytes {
    private Bytes() {
    }

    /** The byte must exist. */
    @Name("byte")
    public static native int at(String text, int position);

    /** Where the match starts, or null. Lua also returns where it ends, so keep the result in a variable. */
    public static native Integer find(String text, String sought, int from, boolean plain);

    public static native String sub(String text, int first, int last);

    public static native String rep(String text, int count);

    public static native String upper(String text);

    public static native String lower(String text);
}
