package org.junit.moonbean;

/** The implicit conversions of an argument to the type of its parameter. */
final class Conversions {
    interface Parser {
        Object parse(String text) throws Throwable;
    }

    private Conversions() {
    }

    /** {@code parser} is null for a type that cannot be made from a string. */
    static <T> T toObject(Invocation call, int index, Class<T> type, Parser parser) {
        Object value = call.argument(index);
        if (value == null || type.isInstance(value)) {
            return type.cast(value);
        }
        if (parser == null || !(value instanceof String text)) {
            String names = value.getClass().getName() + " to type " + type.getName();
            throw failure(index, "No implicit conversion to convert object of type " + names, null);
        }
        try {
            return type.cast(parser.parse(text));
        } catch (Throwable thrown) {
            throw failure(index, "Failed to convert String \"" + text + "\" to type " + type.getName(), thrown);
        }
    }

    /** The box for a parameter of a primitive type, which also takes narrower numbers (JLS 5.1.2). */
    static <T> T toPrimitive(Invocation call, int index, String primitive, Class<T> box, Parser parser) {
        Object value = call.argument(index);
        if (value == null) {
            throw failure(index, "Cannot convert null to primitive value of type " + primitive, null);
        }
        Object widened = widen(value, primitive);
        return widened == null ? toObject(call, index, box, parser) : box.cast(widened);
    }

    /** Null when the value does not widen to that type. */
    private static Object widen(Object value, String primitive) {
        int rank = switch (value) {
            case Byte _ -> 0;
            case Short _, Character _ -> 1;
            case Integer _ -> 2;
            case Long _ -> 3;
            case Float _ -> 4;
            default -> -1;
        };
        if (rank < 0) {
            return null;
        }
        Number number = value instanceof Character character ? Integer.valueOf(character) : (Number) value;
        return switch (primitive) {
            case "short" -> rank < 1 ? Short.valueOf(number.shortValue()) : null;
            case "int" -> rank < 2 ? Integer.valueOf(number.intValue()) : null;
            case "long" -> rank < 3 ? Long.valueOf(number.longValue()) : null;
            case "float" -> rank < 4 ? Float.valueOf(number.floatValue()) : null;
            case "double" -> Double.valueOf(number.doubleValue());
            default -> null;
        };
    }

    static Object parseBoolean(String text) {
        return Boolean.valueOf(text);
    }

    static Object parseCharacter(String text) {
        if (text.length() != 1) {
            throw new IllegalArgumentException("not a single character");
        }
        return text.charAt(0);
    }

    static Object parseByte(String text) {
        return Byte.decode(text.replace("_", ""));
    }

    static Object parseShort(String text) {
        return Short.decode(text.replace("_", ""));
    }

    static Object parseInteger(String text) {
        return Integer.decode(text.replace("_", ""));
    }

    static Object parseLong(String text) {
        return Long.decode(text.replace("_", ""));
    }

    static Object parseFloat(String text) {
        return Float.valueOf(text.replace("_", ""));
    }

    static Object parseDouble(String text) {
        return Double.valueOf(text.replace("_", ""));
    }

    private static RuntimeException failure(int index, String reason, Throwable cause) {
        return new IllegalArgumentException("Error converting parameter at index " + index + ": " + reason, cause);
    }
}
