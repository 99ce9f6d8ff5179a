package moonbean.internal;

import lua.Extern;
import lua.Operator;

/** How a value crosses between Java and the host when its static type does not say. */
public final class Crossing {
    @Extern(module = "moonbean.runtime")
    static final class Values {
        /** 0 for a number that an int can hold. */
        static native int numberKind(Object number);

        static native int doubleToInt(Object number);

        static native double asDouble(Object number);

        static native boolean isTrue(Object value);

        static native int hostHash(Object value);

        static native String hostText(Object value);

        /** The result may be Lua's false, so it must only be handed on. */
        @Operator("bare")
        static native Object bare(boolean value);

        @Operator("bare")
        static native Object bare(double value);
    }

    private Crossing() {
    }

    public static Object toLua(Object value) {
        if (value instanceof Boolean flag) {
            return Values.bare(flag.booleanValue());
        } else if (value instanceof Double || value instanceof Float || value instanceof Long) {
            return Values.bare(((Number) value).doubleValue());
        } else if (value instanceof Short || value instanceof Byte) {
            return ((Number) value).intValue();
        } else if (value instanceof Character unit) {
            return unit.toString();
        }
        return value;
    }

    public static Object fromLua(Object value) {
        String type = Raw.type(value);
        if (type.equals("boolean")) {
            return Values.isTrue(value);
        } else if (!type.equals("number")) {
            return value;
        } else if (Values.numberKind(value) == 0) {
            return Values.doubleToInt(value);
        }
        return Values.asDouble(value);
    }

    public static Object noConstant(String enumName, Object name) {
        throw new IllegalArgumentException("No enum constant " + enumName + "." + Values.hostText(name));
    }
}
