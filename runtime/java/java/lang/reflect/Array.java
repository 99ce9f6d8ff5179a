package java.lang.reflect;

import java.util.Objects;
import moonbean.internal.ArrayClasses;
import moonbean.internal.Core;

public final class Array {
    private Array() {
    }

    public static Object newInstance(Class<?> component, int length) {
        if (Objects.requireNonNull(component) == void.class) {
            throw new IllegalArgumentException();
        }
        Object model = ArrayClasses.newArray(ArrayClasses.arrayOf(Core.tableOf(component)), 0, false);
        return Core.newArrayLike(model, length);
    }

    public static Object newInstance(Class<?> component, int... dimensions) {
        if (dimensions.length == 0) {
            throw new IllegalArgumentException("Wrong number of dimensions");
        }
        for (int length : dimensions) {
            if (length < 0) {
                throw new NegativeArraySizeException("" + length);
            }
        }
        for (int i = 1; i < dimensions.length; i++) {
            component = component.arrayType();
        }
        return grid(component, dimensions, 0);
    }

    private static Object grid(Class<?> component, int[] dimensions, int level) {
        Object array = newInstance(component, dimensions[level]);
        for (int i = 0; level + 1 < dimensions.length && i < dimensions[level]; i++) {
            ((Object[]) array)[i] = grid(component.getComponentType(), dimensions, level + 1);
        }
        return array;
    }

    public static int getLength(Object array) {
        return switch (array) {
            case Object[] objects -> objects.length;
            case boolean[] booleans -> booleans.length;
            case byte[] bytes -> bytes.length;
            case char[] chars -> chars.length;
            case short[] shorts -> shorts.length;
            case int[] ints -> ints.length;
            case long[] longs -> longs.length;
            case float[] floats -> floats.length;
            case double[] doubles -> doubles.length;
            default -> throw new IllegalArgumentException("Argument is not an array");
        };
    }

    public static Object get(Object array, int index) {
        checkIndex(array, index);
        return switch (array) {
            case boolean[] booleans -> booleans[index];
            case byte[] bytes -> bytes[index];
            case char[] chars -> chars[index];
            case short[] shorts -> shorts[index];
            case int[] ints -> ints[index];
            case long[] longs -> longs[index];
            case float[] floats -> floats[index];
            case double[] doubles -> doubles[index];
            default -> ((Object[]) array)[index];
        };
    }

    public static boolean getBoolean(Object array, int index) {
        return Widening.toBoolean(getPrimitive(array, index));
    }

    public static byte getByte(Object array, int index) {
        return Widening.toByte(getPrimitive(array, index));
    }

    public static char getChar(Object array, int index) {
        return Widening.toChar(getPrimitive(array, index));
    }

    public static short getShort(Object array, int index) {
        return Widening.toShort(getPrimitive(array, index));
    }

    public static int getInt(Object array, int index) {
        return Widening.toInt(getPrimitive(array, index));
    }

    public static long getLong(Object array, int index) {
        return Widening.toLong(getPrimitive(array, index));
    }

    public static float getFloat(Object array, int index) {
        return Widening.toFloat(getPrimitive(array, index));
    }

    public static double getDouble(Object array, int index) {
        return Widening.toDouble(getPrimitive(array, index));
    }

    public static void set(Object array, int index, Object value) {
        checkIndex(array, index);
        switch (array) {
            case boolean[] booleans -> booleans[index] = Widening.toBoolean(value);
            case byte[] bytes -> bytes[index] = Widening.toByte(value);
            case char[] chars -> chars[index] = Widening.toChar(value);
            case short[] shorts -> shorts[index] = Widening.toShort(value);
            case int[] ints -> ints[index] = Widening.toInt(value);
            case long[] longs -> longs[index] = Widening.toLong(value);
            case float[] floats -> floats[index] = Widening.toFloat(value);
            case double[] doubles -> doubles[index] = Widening.toDouble(value);
            default -> {
                if (value != null && !array.getClass().getComponentType().isInstance(value)) {
                    throw new IllegalArgumentException("array element type mismatch");
                }
                ((Object[]) array)[index] = value;
            }
        }
    }

    public static void setBoolean(Object array, int index, boolean value) {
        set(primitives(array), index, value);
    }

    public static void setByte(Object array, int index, byte value) {
        set(primitives(array), index, value);
    }

    public static void setChar(Object array, int index, char value) {
        set(primitives(array), index, value);
    }

    public static void setShort(Object array, int index, short value) {
        set(primitives(array), index, value);
    }

    public static void setInt(Object array, int index, int value) {
        set(primitives(array), index, value);
    }

    public static void setLong(Object array, int index, long value) {
        set(primitives(array), index, value);
    }

    public static void setFloat(Object array, int index, float value) {
        set(primitives(array), index, value);
    }

    public static void setDouble(Object array, int index, double value) {
        set(primitives(array), index, value);
    }

    private static Object getPrimitive(Object array, int index) {
        return get(primitives(array), index);
    }

    private static Object primitives(Object array) {
        if (array instanceof Object[]) {
            throw new IllegalArgumentException("Argument is not an array of primitive type");
        }
        return array;
    }

    private static void checkIndex(Object array, int index) {
        if (index >= getLength(array) || index < 0) {
            throw new ArrayIndexOutOfBoundsException();
        }
    }
}
