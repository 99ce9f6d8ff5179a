package org.junit.moonbean;

import moonbean.internal.Raw;

/** Shows and takes apart values of any type. */
public final class Values {
    private Values() {
    }

    public static int length(Object array) {
        return Raw.<Integer>get(array, "length");
    }

    public static Object element(Object array, int index) {
        return switch (array) {
            case Object[] objects -> objects[index];
            case int[] ints -> ints[index];
            case long[] longs -> longs[index];
            case double[] doubles -> doubles[index];
            case float[] floats -> floats[index];
            case char[] chars -> chars[index];
            case byte[] bytes -> bytes[index];
            case short[] shorts -> shorts[index];
            default -> ((boolean[]) array)[index];
        };
    }

    /** An array shows its elements, at every depth. */
    public static String text(Object value) {
        StringBuilder text = new StringBuilder();
        append(text, value, Raw.newTable(), Integer.MAX_VALUE);
        return text.toString();
    }

    /** As {@link #text}, cut to a length that suits the name of a test. */
    static String brief(Object value) {
        int limit = 512;
        StringBuilder text = new StringBuilder();
        append(text, value, Raw.newTable(), limit);
        return text.length() > limit ? text.substring(0, limit - 1) + "\u2026" : text.toString();
    }

    /** A faulty {@code toString} must not hide the failure that is being described. */
    public static String plainText(Object value) {
        try {
            String text = value == null ? null : value.toString();
            return text == null ? "null" : text;
        } catch (Throwable thrown) {
            return identity(value);
        }
    }

    public static String identity(Object value) {
        return value.getClass().getName() + "@" + Integer.toHexString(System.identityHashCode(value));
    }

    private static void append(StringBuilder text, Object value, Object enclosing, int limit) {
        if (value == null || !value.getClass().isArray()) {
            text.append(plainText(value));
        } else if (Raw.get(enclosing, value) != null) {
            text.append("[...]");
        } else {
            Raw.set(enclosing, value, value);
            text.append("[");
            for (int index = 0; index < length(value) && text.length() <= limit; index++) {
                text.append(index == 0 ? "" : ", ");
                append(text, element(value, index), enclosing, limit);
            }
            text.append("]");
            Raw.set(enclosing, value, null);
        }
    }
}
