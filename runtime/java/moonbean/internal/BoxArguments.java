package moonbean.internal;

import lua.Extern;

/** Boxes a number that Lua passes for a parameter whose type is a box. Anything else is returned as it is. */
public final class BoxArguments {
    @Extern(module = "moonbean.runtime")
    private static final class Numbers {
        static native long longArgument(Object number);
    }

    private BoxArguments() {
    }

    public static Object toDouble(Object value) {
        return isNumber(value) ? Double.valueOf(Crossing.Values.asDouble(value)) : value;
    }

    public static Object toFloat(Object value) {
        return isNumber(value) ? Float.valueOf((float) Crossing.Values.asDouble(value)) : value;
    }

    public static Object toLong(Object value) {
        return isNumber(value) ? Long.valueOf(Numbers.longArgument(value)) : value;
    }

    public static Object toShort(Object value) {
        return isNumber(value) ? Short.valueOf((short) Crossing.Values.doubleToInt(value)) : value;
    }

    public static Object toByte(Object value) {
        return isNumber(value) ? Byte.valueOf((byte) Crossing.Values.doubleToInt(value)) : value;
    }

    private static boolean isNumber(Object value) {
        return Raw.type(value).equals("number");
    }
}
