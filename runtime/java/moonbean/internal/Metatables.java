package moonbean.internal;

import lua.Extern;
import lua.Name;

@Extern
public final class Metatables {
    private Metatables() {
    }

    /** Returns the table. */
    @Name("setmetatable")
    public static native Object set(Object table, Object metatable);
}
