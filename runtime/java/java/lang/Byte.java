package java.lang;

import moonbean.internal.number.IntegerText;
import moonbean.internal.number.Numbers;

/** A boxed {@code byte}. */
public final class Byte extends Number implements Comparable<Byte> {
    public static final byte MIN_VALUE = -128;
    public static final byte MAX_VALUE = 127;
    public static final int SIZE = 8;
    public static final int BYTES = 1;
    public static final Class<Byte> TYPE = byte.class;

    private static Byte[] small;

    private final byte value;

    public Byte(byte value) {
        this.value = value;
    }

    public Byte(String text) throws NumberFormatException {
        this.value = parseByte(text);
    }

    public static Byte valueOf(byte value) {
        if (small == null) {
            small = new Byte[256];
        }
        int index = value + 128;
        if (small[index] == null) {
            small[index] = new Byte(value);
        }
        return small[index];
    }

    public static Byte valueOf(String text) throws NumberFormatException {
        return valueOf(parseByte(text));
    }

    public static Byte valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseByte(text, radix));
    }

    public static byte parseByte(String text) throws NumberFormatException {
        return parseByte(text, 10);
    }

    public static byte parseByte(String text, int radix) throws NumberFormatException {
        return (byte) IntegerText.parseNarrow(text, radix, MIN_VALUE, MAX_VALUE);
    }

    public static Byte decode(String text) throws NumberFormatException {
        return valueOf((byte) IntegerText.decodeNarrow(text, MIN_VALUE, MAX_VALUE));
    }

    public static String toString(byte value) {
        return Numbers.intToString(value);
    }

    public static int hashCode(byte value) {
        return value;
    }

    public static int compare(byte a, byte b) {
        return a - b;
    }

    public static int compareUnsigned(byte a, byte b) {
        return toUnsignedInt(a) - toUnsignedInt(b);
    }

    public static int toUnsignedInt(byte value) {
        return value & 0xFF;
    }

    public static long toUnsignedLong(byte value) {
        return toUnsignedInt(value);
    }

    @Override
    public byte byteValue() {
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
        return other instanceof Byte that && value == that.value;
    }

    @Override
    public int compareTo(Byte other) {
        return compare(value, other.value);
    }
}
