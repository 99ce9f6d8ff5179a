package moonbean.internal;

import lua.Extern;
import lua.Operator;

/**
 * Lua's bare numbers, for counts and indices that cannot overflow and so need no wrapping.
 * A loop that ends on {@code i < plus(last, 1)} becomes a numeric {@code for}, where {@code i <= last} might overflow.
 */
@Extern
public final class Plain {
    private Plain() {
    }

    @Operator("+")
    public static native int plus(int left, int right);

    @Operator("-")
    public static native int minus(int left, int right);

    /** Neither number may be negative, nor the divisor zero. */
    @Operator("%")
    public static native int remainder(int dividend, int divisor);

    /** The number itself rather than a box, to key a table with. It must not be NaN. */
    @Operator("()")
    public static native Object key(double value);
}
