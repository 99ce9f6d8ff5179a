package java.util;

import moonbean.internal.Raw;

/** Equality, hashing and printing that look inside nested arrays. */
final class DeepArrays {
    private DeepArrays() {
    }

    static boolean equal(Object left, Object right) {
        if (left == right) {
            return true;
        }
        return switch (left) {
            case null -> false;
            case Object[] array when right instanceof Object[] other -> Arrays.deepEquals(array, other);
            case int[] array when right instanceof int[] other -> Arrays.equals(array, other);
            case long[] array when right instanceof long[] other -> Arrays.equals(array, other);
            case short[] array when right instanceof short[] other -> Arrays.equals(array, other);
            case char[] array when right instanceof char[] other -> Arrays.equals(array, other);
            case byte[] array when right instanceof byte[] other -> Arrays.equals(array, other);
            case boolean[] array when right instanceof boolean[] other -> Arrays.equals(array, other);
            case float[] array when right instanceof float[] other -> Arrays.equals(array, other);
            case double[] array when right instanceof double[] other -> Arrays.equals(array, other);
            default -> right != null && left.equals(right);
        };
    }

    static int hash(Object value) {
        return switch (value) {
            case null -> 0;
            case Object[] array -> Arrays.deepHashCode(array);
            case int[] array -> Arrays.hashCode(array);
            case long[] array -> Arrays.hashCode(array);
            case short[] array -> Arrays.hashCode(array);
            case char[] array -> Arrays.hashCode(array);
            case byte[] array -> Arrays.hashCode(array);
            case boolean[] array -> Arrays.hashCode(array);
            case float[] array -> Arrays.hashCode(array);
            case double[] array -> Arrays.hashCode(array);
            default -> value.hashCode();
        };
    }

    /** The keys of the table {@code open} are the arrays being printed, so that a cycle ends. */
    static String describe(Object value, Object open) {
        return switch (value) {
            case null -> "null";
            case Object[] array -> describeNested(array, open);
            case int[] array -> Arrays.toString(array);
            case long[] array -> Arrays.toString(array);
            case short[] array -> Arrays.toString(array);
            case char[] array -> Arrays.toString(array);
            case byte[] array -> Arrays.toString(array);
            case boolean[] array -> Arrays.toString(array);
            case float[] array -> Arrays.toString(array);
            case double[] array -> Arrays.toString(array);
            default -> value.toString();
        };
    }

    private static String describeNested(Object[] array, Object open) {
        if (Raw.get(open, array) != null) {
            return "[...]";
        }
        Raw.set(open, array, array);
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(describe(array[i], open));
        }
        Raw.set(open, array, null);
        return text.append("]").toString();
    }
}
