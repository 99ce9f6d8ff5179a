package java.lang;

import moonbean.internal.number.FloatFormat;
import moonbean.internal.number.FloatParser;
import moonbean.internal.number.Numbers;

/** A boxed {@code float}. */
public final class Float extends Number implements Comparable<Float> {
    public static final float MIN_VALUE = 0x1p-149f;
    public static final float MAX_VALUE = 0x1.FFFFFEp127f;
    public static final float MIN_NORMAL = 0x1p-126f;
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
    public static final float NaN = 0.0f / 0.0f;
    public static final int PRECISION = 24;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;
    public static final int SIZE = 32;
    public static final int BYTES = 4;
    public static final Class<Float> TYPE = float.class;

    private final float value;

    public Float(float value) {
        this.value = value;
    }

    public Float(double value) {
        this.value = (float) value;
    }

    public Float(String text) throws NumberFormatException {
        this.value = parseFloat(text);
    }

    public static Float valueOf(float value) {
        return new Float(value);
    }

    public static Float valueOf(String text) throws NumberFormatException {
        return valueOf(parseFloat(text));
    }

    public static float parseFloat(String text) throws NumberFormatException {
        return FloatParser.parseFloat(text);
    }

    public static String toString(float value) {
        return Numbers.floatToString(value);
    }

    public static String toHexString(float value) {
        return FloatFormat.FLOAT.toHexString(value);
    }

    public static boolean isNaN(float value) {
        return value != value;
    }

    public static boolean isInfinite(float value) {
        return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
    }

    public static boolean isFinite(float value) {
        return value > NEGATIVE_INFINITY && value < POSITIVE_INFINITY;
    }

    public static float sum(float a, float b) {
        return a + b;
    }

    public static float max(float a, float b) {
        return Math.max(a, b);
    }

    public static float min(float a, float b) {
        return Math.min(a, b);
    }

    public static int compare(float a, float b) {
        return Double.compare(a, b);
    }

    public static int hashCode(float value) {
        return floatToIntBits(value);
    }

    public static int floatToIntBits(float value) {
        int bits = FloatFormat.FLOAT.unsignedBits(value);
        return FloatFormat.isNegative(value) ? bits + Integer.MIN_VALUE : bits;
    }

    public static int floatToRawIntBits(float value) {
        return floatToIntBits(value);
    }

    public static float intBitsToFloat(int bits) {
        return (float) FloatFormat.FLOAT.decode(bits < 0, bits >> 23 & 0xFF, bits & 0x7FFFFF);
    }

    public static float float16ToFloat(short bits) {
        return (float) FloatFormat.HALF.decode(bits < 0, bits >> 10 & 0x1F, bits & 0x3FF);
    }

    public static short floatToFloat16(float value) {
        double spacing = FloatFormat.HALF.ulp(value);
        double rounded = Math.abs(value) >= 65520 ? Double.POSITIVE_INFINITY : Math.rint(value / spacing) * spacing;
        int bits = FloatFormat.HALF.unsignedBits(rounded);
        return (short) (FloatFormat.isNegative(value) ? bits + Short.MIN_VALUE : bits);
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
        return other instanceof Float that && compare(value, that.value) == 0;
    }

    @Override
    public int compareTo(Float other) {
        return compare(value, other.value);
    }
}
