package java.lang.reflect;

/** Unboxes a value, with a widening conversion where JLS 5.1.2 has one. */
final class Widening {
    private Widening() {
    }

    /** Whether the value can be stored in a variable of the type. */
    static boolean fits(Object value, Class<?> type) {
        if (!type.isPrimitive()) {
            return value == null || type.isInstance(value);
        } else if (value instanceof Character) {
            return type == char.class || rankOf(type) >= rankOf(int.class);
        }
        Class<?> own = switch (value) {
            case Byte _ -> byte.class;
            case Short _ -> short.class;
            case Integer _ -> int.class;
            case Long _ -> long.class;
            case Float _ -> float.class;
            case Double _ -> double.class;
            case null, default -> null;
        };
        return own == null ? value instanceof Boolean && type == boolean.class : rankOf(type) >= rankOf(own);
    }

    /** Each numeric type other than {@code char} widens to those of a higher rank. */
    private static int rankOf(Class<?> type) {
        return "byte short int long float double".indexOf(type.getName());
    }

    /** The value, for a primitive type in that type's own box. */
    static Object convert(Object value, Class<?> type) {
        require(fits(value, type), value);
        if (!type.isPrimitive()) {
            return value;
        }
        return switch (type.getName()) {
            case "short" -> (Object) toShort(value);
            case "int" -> (Object) toInt(value);
            case "long" -> (Object) toLong(value);
            case "float" -> (Object) toFloat(value);
            case "double" -> (Object) toDouble(value);
            default -> value;
        };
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
