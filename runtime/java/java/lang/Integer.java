package java.lang;

import moonbean.internal.Raw;
import moonbean.internal.number.IntegerText;
import moonbean.internal.number.Numbers;

/** A boxed {@code int}, which in Lua is the number itself. */
public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7FFFFFFF;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final Class<Integer> TYPE = int.class;

    private final int value;

    public Integer(int value) {
        this.value = value;
    }

    public Integer(String text) throws NumberFormatException {
        this.value = parseInt(text);
    }

    public static Integer valueOf(int value) {
        return new Integer(value);
    }

    public static Integer valueOf(String text) throws NumberFormatException {
        return valueOf(parseInt(text));
    }

    public static Integer valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseInt(text, radix));
    }

    public static int parseInt(String text) throws NumberFormatException {
        Integer plain = Numbers.plainInt(text);
        return plain != null ? Raw.asInt(plain) : parseInt(text, 10);
    }

    public static int parseInt(String text, int radix) throws NumberFormatException {
        return (int) IntegerText.parse(text, radix, MIN_VALUE, MAX_VALUE);
    }

    public static int parseInt(CharSequence text, int from, int to, int radix) throws NumberFormatException {
        return (int) IntegerText.parseRange(text, from, to, radix, SIZE, true);
    }

    public static int parseUnsignedInt(String text) throws NumberFormatException {
        return parseUnsignedInt(text, 10);
    }

    public static int parseUnsignedInt(String text, int radix) throws NumberFormatException {
        return (int) IntegerText.parseUnsigned(text, radix, SIZE);
    }

    public static int parseUnsignedInt(CharSequence text, int from, int to, int radix) throws NumberFormatException {
        return (int) IntegerText.parseRange(text, from, to, radix, SIZE, false);
    }

    public static Integer decode(String text) throws NumberFormatException {
        return valueOf((int) IntegerText.decode(text, SIZE));
    }

    public static Integer getInteger(String name) {
        return getInteger(name, null);
    }

    public static Integer getInteger(String name, int fallback) {
        return getInteger(name, valueOf(fallback));
    }

    public static Integer getInteger(String name, Integer fallback) {
        String text = name == null || name.isEmpty() ? null : System.getProperty(name);
        try {
            return text == null ? fallback : decode(text);
        } catch (NumberFormatException notANumber) {
            return fallback;
        }
    }

    public static String toString(int value) {
        return Numbers.intToString(value);
    }

    public static String toString(int value, int radix) {
        return radix == 10 ? toString(value) : IntegerText.signed(value, radix);
    }

    public static String toUnsignedString(int value) {
        return toUnsignedString(value, 10);
    }

    public static String toUnsignedString(int value, int radix) {
        return IntegerText.unsigned(toUnsignedLong(value), radix);
    }

    public static String toBinaryString(int value) {
        return toUnsignedString(value, 2);
    }

    public static String toOctalString(int value) {
        return toUnsignedString(value, 8);
    }

    public static String toHexString(int value) {
        return Numbers.intToHex(value);
    }

    public static int hashCode(int value) {
        return value;
    }

    public static int compare(int a, int b) {
        return a < b ? -1 : a == b ? 0 : 1;
    }

    public static int compareUnsigned(int a, int b) {
        return a < 0 == b < 0 ? compare(a, b) : a < 0 ? 1 : -1;
    }

    public static int signum(int value) {
        return compare(value, 0);
    }

    public static int sum(int a, int b) {
        return a + b;
    }

    public static int max(int a, int b) {
        return Math.max(a, b);
    }

    public static int min(int a, int b) {
        return Math.min(a, b);
    }

    public static int highestOneBit(int value) {
        return value == 0 ? 0 : 1 << (SIZE - 1 - numberOfLeadingZeros(value));
    }

    public static int lowestOneBit(int value) {
        return value & -value;
    }

    public static int rotateLeft(int value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static int rotateRight(int value, int distance) {
        return value >>> distance | value << -distance;
    }

    public static long toUnsignedLong(int value) {
        return value < 0 ? value + (1L << SIZE) : value;
    }

    public static int divideUnsigned(int dividend, int divisor) {
        return (int) (toUnsignedLong(dividend) / toUnsignedLong(divisor));
    }

    public static int remainderUnsigned(int dividend, int divisor) {
        return (int) (toUnsignedLong(dividend) % toUnsignedLong(divisor));
    }

    public static int numberOfLeadingZeros(int value) {
        // An odd number is far enough from any power of two for the error of the logarithm not to matter. A search
        // would branch on the bits, which splits LuaJIT's traces.
        return value < 0 ? 0 : SIZE - (int) (Math.log(2.0 * value + 1) * 1.4426950408889634);
    }

    public static int numberOfTrailingZeros(int value) {
        return bitCount((value & -value) - 1);
    }

    public static int bitCount(int value) {
        int pairs = value - (value >>> 1 & 0x55555555);
        int nibbles = pairs - 3 * (pairs >>> 2 & 0x33333333);
        return (nibbles + (nibbles >>> 4) & 0x0F0F0F0F) % 255;
    }

    public static int reverse(int value) {
        return reverseBytes(swapGroups(swapGroups(swapGroups(value, 1, 0x55555555), 2, 0x33333333), 4, 0x0F0F0F0F));
    }

    public static int reverseBytes(int value) {
        return rotateLeft(swapGroups(value, 8, 0x00FF00FF), 16);
    }

    private static int swapGroups(int value, int width, int mask) {
        return (value & mask) << width | value >>> width & mask;
    }

    public static int compress(int value, int mask) {
        int result = 0;
        for (int bit = 1; mask != 0; bit <<= 1, mask &= mask - 1) {
            if ((value & lowestOneBit(mask)) != 0) {
                result += bit;
            }
        }
        return result;
    }

    public static int expand(int value, int mask) {
        int result = 0;
        for (; mask != 0; value >>>= 1, mask &= mask - 1) {
            result += (value & 1) * lowestOneBit(mask);
        }
        return result;
    }

    @Override
    public byte byteValue() {
        return (byte) value;
    }

    @Override
    public short shortValue() {
        return (short) value;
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
        return other instanceof Integer that && value == that.value;
    }

    @Override
    public int compareTo(Integer other) {
        return compare(value, other.value);
    }
}
