package java.lang;

import moonbean.internal.number.IntegerText;
import moonbean.internal.number.Numbers;

/** A boxed {@code short}. */
public final class Short extends Number implements Comparable<Short> {
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final Class<Short> TYPE = short.class;

    private static Short[] small;

    private final short value;

    public Short(short value) {
        this.value = value;
    }

    public Short(String text) throws NumberFormatException {
        this.value = parseShort(text);
    }

    public static Short valueOf(short value) {
        if (value < -128 || value > 127) {
            return new Short(value);
        }
        if (small == null) {
            small = new Short[256];
        }
        int index = value + 128;
        if (small[index] == null) {
            small[index] = new Short(value);
        }
        return small[index];
    }

    public static Short valueOf(String text) throws NumberFormatException {
        return valueOf(parseShort(text));
    }

    public static Short valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseShort(text, radix));
    }

    public static short parseShort(String text) throws NumberFormatException {
        return parseShort(text, 10);
    }

    public static short parseShort(String text, int radix) throws NumberFormatException {
        return (short) IntegerText.parseNarrow(text, radix, MIN_VALUE, MAX_VALUE);
    }

    public static Short decode(String text) throws NumberFormatException {
        return valueOf((short) IntegerText.decodeNarrow(text, MIN_VALUE, MAX_VALUE));
    }

    public static String toString(short value) {
        return Numbers.intToString(value);
    }

    public static int hashCode(short value) {
        return value;
    }

    public static int compare(short a, short b) {
        return a - b;
    }

    public static int compareUnsigned(short a, short b) {
        return toUnsignedInt(a) - toUnsignedInt(b);
    }

    public static int toUnsignedInt(short value) {
        return value & 0xFFFF;
    }

    public static long toUnsignedLong(short value) {
        return toUnsignedInt(value);
    }

    public static short reverseBytes(short value) {
        return (short) (value << 8 | value >> 8 & 0xFF);
    }

    @Override
    public short shortValue() {
        return value;
    }

    @Override
    public int intValue() {
        return value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public String toString() {
        return toString(value);
    }

    @Override
    public int hashCode() {
        return hashCode(value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Short that && value == that.value;
    }

    @Override
    public int compareTo(Short other) {
        return compare(value, other.value);
    }
}
