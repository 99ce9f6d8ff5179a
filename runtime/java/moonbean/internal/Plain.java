package moonbean.internal;

import lua.Extern;
import lua.Operator;

/** Lua's bare numbers, for counts and indices that cannot overflow and so need no wrapping. */
@Extern
public final class Plain {
    private Plain() {
    }

    @Operator("+")
    public static native int plus(int left, int right);

    @Operator("-")
    public static native int minus(int left, int right);

    /** The number itself rather than a box, to key a table with. It must not be NaN. */
    @Operator("()")
    public static native Object key(double value);
}
