package moonbean.internal;

import lua.Extern;

/** Lua's table library. It shifts entries up to {@code Raw.length}, so check that length where there may be holes. */
@Extern("table")
public final class Tables {
    private Tables() {
    }

    public static native void insert(Object table, int position, Object value);

    public static native void remove(Object table, int position);
}
