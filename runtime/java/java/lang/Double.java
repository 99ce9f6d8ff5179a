package java.lang;

import moonbean.internal.OutOfLine;
import moonbean.internal.number.FloatFormat;
import moonbean.internal.number.FloatParser;
import moonbean.internal.number.Numbers;

/** A boxed {@code double}. */
public final class Double extends Number implements Comparable<Double> {
    public static final double MIN_VALUE = 0x1p-1074;
    public static final double MAX_VALUE = 0x1.FFFFFFFFFFFFFp1023;
    public static final double MIN_NORMAL = 0x1p-1022;
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
    public static final double NaN = 0.0 / 0.0;
    public static final int PRECISION = 53;
    public static final int MAX_EXPONENT = 1023;
    public static final int MIN_EXPONENT = -1022;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final Class<Double> TYPE = double.class;

    private final double value;

    public Double(double value) {
        this.value = value;
    }

    public Double(String text) throws NumberFormatException {
        this.value = parseDouble(text);
    }

    public static Double valueOf(double value) {
        return new Double(value);
    }

    public static Double valueOf(String text) throws NumberFormatException {
        return valueOf(parseDouble(text));
    }

    public static double parseDouble(String text) throws NumberFormatException {
        return FloatParser.parseDouble(text);
    }

    public static String toString(double value) {
        return Numbers.doubleToString(value);
    }

    public static String toHexString(double value) {
        return FloatFormat.DOUBLE.toHexString(value);
    }

    public static boolean isNaN(double value) {
        return value != value;
    }

    public static boolean isInfinite(double value) {
        return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
    }

    public static boolean isFinite(double value) {
        return value > NEGATIVE_INFINITY && value < POSITIVE_INFINITY;
    }

    public static double sum(double a, double b) {
        return a + b;
    }

    public static double max(double a, double b) {
        return Math.max(a, b);
    }

    public static double min(double a, double b) {
        return Math.min(a, b);
    }

    public static int compare(double a, double b) {
        return a < b ? -1 : a > b ? 1 : compareUnordered(a, b);
    }

    /** The two are equal, or one is NaN. */
    @OutOfLine
    private static int compareUnordered(double a, double b) {
        if (a == b) {
            return a != 0 || 1 / a == 1 / b ? 0 : 1 / a < 0 ? -1 : 1;
        }
        return a == a ? -1 : b == b ? 1 : 0;
    }

    public static int hashCode(double value) {
        return Long.hashCode(doubleToLongBits(value));
    }

    public static long doubleToLongBits(double value) {
        int exponent = FloatFormat.DOUBLE.exponent(value);
        long fraction = (long) FloatFormat.DOUBLE.fraction(value, exponent);
        int high = (exponent + MAX_EXPONENT) * 0x100000 + (int) (fraction >> 32);
        return Numbers.joinInts(FloatFormat.isNegative(value) ? high + Integer.MIN_VALUE : high, (int) fraction);
    }

    public static long doubleToRawLongBits(double value) {
        return doubleToLongBits(value);
    }

    public static double longBitsToDouble(long bits) {
        return FloatFormat.DOUBLE.decode(bits < 0, (int) (bits >> 52) & 0x7FF, bits & 0xFFFFFFFFFFFFFL);
    }

    public boolean isNaN() {
        return isNaN(value);
    }

    public boolean isInfinite() {
        return isInfinite(value);
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return (long) value;
    }

    @Override
    public float floatValue() {
        return (float) value;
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
        return other instanceof Double that && compare(value, that.value) == 0;
    }

    @Override
    public int compareTo(Double other) {
        return compare(value, other.value);
    }
}
