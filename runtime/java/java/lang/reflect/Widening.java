package java.lang.reflect;

/** Unboxes a value, with a widening conversion where JLS 5.1.2 has one. */
final class Widening {
    private Widening() {
    }

    static boolean toBoolean(Object value) {
        require(value instanceof Boolean, value);
        return (Boolean) value;
    }

    static byte toByte(Object value) {
        require(value instanceof Byte, value);
        return (Byte) value;
    }

    static char toChar(Object value) {
        require(value instanceof Character, value);
        return (Character) value;
    }

    static short toShort(Object value) {
        return value instanceof Short exact ? exact : toByte(value);
    }

    static int toInt(Object value) {
        if (value instanceof Character unit) {
            return unit;
        }
        return value instanceof Integer exact ? exact : toShort(value);
    }

    static long toLong(Object value) {
        return value instanceof Long exact ? exact : toInt(value);
    }

    static float toFloat(Object value) {
        return value instanceof Float exact ? exact : toLong(value);
    }

    static double toDouble(Object value) {
        if (value instanceof Double || value instanceof Float) {
            return ((Number) value).doubleValue();
        }
        return toLong(value);
    }

    private static void require(boolean fits, Object value) {
        if (!fits) {
            throw new IllegalArgumentException(value == null ? null : "argument type mismatch");
        }
    }
}
