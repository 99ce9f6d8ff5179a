package java.lang;

import moonbean.internal.OutOfLine;
import moonbean.internal.Raw;
import moonbean.internal.number.IntegerText;
import moonbean.internal.number.Numbers;

/** A boxed {@code long}. Bits are worked on in halves, as most VMs have no 64-bit integers. */
public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7FFFFFFFFFFFFFFFL;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final Class<Long> TYPE = long.class;

    private static Long[] small;

    private final long value;

    public Long(long value) {
        this.value = value;
    }

    public Long(String text) throws NumberFormatException {
        this.value = parseLong(text);
    }

    public static Long valueOf(long value) {
        // Without 64-bit integers, each comparison of a long is a call.
        double number = value;
        return number < -128 || number > 127 ? new Long(value) : cached(value);
    }

    @OutOfLine
    private static Long cached(long value) {
        if (small == null) {
            small = new Long[256];
        }
        int index = (int) value + 128;
        if (small[index] == null) {
            small[index] = new Long(value);
        }
        return small[index];
    }

    public static Long valueOf(String text) throws NumberFormatException {
        return valueOf(parseLong(text));
    }

    public static Long valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseLong(text, radix));
    }

    public static long parseLong(String text) throws NumberFormatException {
        Integer plain = Numbers.plainInt(text);
        return plain != null ? Raw.asInt(plain) : parseLong(text, 10);
    }

    public static long parseLong(String text, int radix) throws NumberFormatException {
        return IntegerText.parseLong(text, radix);
    }

    public static long parseLong(CharSequence text, int from, int to, int radix) throws NumberFormatException {
        return IntegerText.parseRange(text, from, to, radix, SIZE, true);
    }

    public static long parseUnsignedLong(String text) throws NumberFormatException {
        return parseUnsignedLong(text, 10);
    }

    public static long parseUnsignedLong(String text, int radix) throws NumberFormatException {
        return IntegerText.parseUnsigned(text, radix, SIZE);
    }

    public static long parseUnsignedLong(CharSequence text, int from, int to, int radix) throws NumberFormatException {
        return IntegerText.parseRange(text, from, to, radix, SIZE, false);
    }

    public static Long decode(String text) throws NumberFormatException {
        return valueOf(IntegerText.decode(text, SIZE));
    }

    public static Long getLong(String name) {
        return getLong(name, null);
    }

    public static Long getLong(String name, long fallback) {
        return getLong(name, valueOf(fallback));
    }

    public static Long getLong(String name, Long fallback) {
        String text = name == null || name.isEmpty() ? null : System.getProperty(name);
        try {
            return text == null ? fallback : decode(text);
        } catch (NumberFormatException notANumber) {
            return fallback;
        }
    }

    public static String toString(long value) {
        return Numbers.longToString(value);
    }

    public static String toString(long value, int radix) {
        return radix == 10 ? toString(value) : IntegerText.signed(value, radix);
    }

    public static String toUnsignedString(long value) {
        return toUnsignedString(value, 10);
    }

    public static String toUnsignedString(long value, int radix) {
        return IntegerText.unsigned(value, radix);
    }

    public static String toBinaryString(long value) {
        return toUnsignedString(value, 2);
    }

    public static String toOctalString(long value) {
        return toUnsignedString(value, 8);
    }

    public static String toHexString(long value) {
        return toUnsignedString(value, 16);
    }

    public static int hashCode(long value) {
        return high(value) ^ (int) value;
    }

    public static int compare(long a, long b) {
        return a < b ? -1 : a == b ? 0 : 1;
    }

    public static int compareUnsigned(long a, long b) {
        return a < 0 == b < 0 ? compare(a, b) : a < 0 ? 1 : -1;
    }

    public static int signum(long value) {
        return compare(value, 0);
    }

    public static long sum(long a, long b) {
        return a + b;
    }

    public static long max(long a, long b) {
        return Math.max(a, b);
    }

    public static long min(long a, long b) {
        return Math.min(a, b);
    }

    public static long highestOneBit(long value) {
        return value == 0 ? 0 : 1L << (SIZE - 1 - numberOfLeadingZeros(value));
    }

    public static long lowestOneBit(long value) {
        return value & -value;
    }

    public static long rotateLeft(long value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static long rotateRight(long value, int distance) {
        return value >>> distance | value << -distance;
    }

    public static long divideUnsigned(long dividend, long divisor) {
        if (divisor < 0) {
            return compareUnsigned(dividend, divisor) < 0 ? 0 : 1;
        }
        if (dividend >= 0) {
            return dividend / divisor;
        }
        long quotient = (dividend >>> 1) / divisor * 2;
        return compareUnsigned(dividend - quotient * divisor, divisor) < 0 ? quotient : quotient + 1;
    }

    public static long remainderUnsigned(long dividend, long divisor) {
        return dividend - divideUnsigned(dividend, divisor) * divisor;
    }

    public static int numberOfLeadingZeros(long value) {
        int high = high(value);
        return high == 0 ? 32 + Integer.numberOfLeadingZeros((int) value) : Integer.numberOfLeadingZeros(high);
    }

    public static int numberOfTrailingZeros(long value) {
        int low = (int) value;
        return low == 0 ? 32 + Integer.numberOfTrailingZeros(high(value)) : Integer.numberOfTrailingZeros(low);
    }

    public static int bitCount(long value) {
        return Integer.bitCount(high(value)) + Integer.bitCount((int) value);
    }

    public static long reverse(long value) {
        return Numbers.joinInts(Integer.reverse((int) value), Integer.reverse(high(value)));
    }

    public static long reverseBytes(long value) {
        return Numbers.joinInts(Integer.reverseBytes((int) value), Integer.reverseBytes(high(value)));
    }

    public static long compress(long value, long mask) {
        long upper = Integer.toUnsignedLong(Integer.compress(high(value), high(mask)));
        long lower = Integer.toUnsignedLong(Integer.compress((int) value, (int) mask));
        return (upper << Integer.bitCount((int) mask)) + lower;
    }

    public static long expand(long value, long mask) {
        int upper = Integer.expand((int) (value >> Integer.bitCount((int) mask)), high(mask));
        return Numbers.joinInts(upper, Integer.expand((int) value, (int) mask));
    }

    private static int high(long value) {
        return (int) (value >> 32);
    }

    @Override
    public int intValue() {
        return (int) value;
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
        return other instanceof Long that && value == that.value;
    }

    @Override
    public int compareTo(Long other) {
        return compare(value, other.value);
    }
}
