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

    public static native String sub(String text, int first, int last);

    public static native String rep(String text, int count);

    public static native String upper(String text);

    public static native String lower(String text);
}
