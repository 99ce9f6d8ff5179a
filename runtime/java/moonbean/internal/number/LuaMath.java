package moonbean.internal.number;

import lua.Extern;

/** The part of Lua's math library that is the same on every VM. */
@Extern("math")
public final class LuaMath {
    private LuaMath() {
    }

    public static native double abs(double value);

    public static native double sqrt(double value);

    public static native double exp(double value);

    public static native double log(double value);

    public static native double sin(double value);

    public static native double cos(double value);

    public static native double tan(double value);

    public static native double asin(double value);

    public static native double acos(double value);

    public static native double atan(double value);
}
