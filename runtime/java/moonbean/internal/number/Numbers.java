package moonbean.internal.number;

import lua.Extern;
import lua.Operator;

/** The number functions of the Lua runtime. */
@Extern(module = "moonbean.runtime")
public final class Numbers {
    private Numbers() {
    }

    public static native String intToString(int value);

    /** Unsigned. */
    public static native String intToHex(int value);

    public static native String longToString(long value);

    public static native String doubleToString(double value);

    public static native String floatToString(float value);

    /** The quick way for up to nine ASCII digits and a minus. It gives null for any other text, and for null. */
    public static native Integer plainInt(String text);

    /** The quick way for ASCII digits with a minus and a point, in up to 15 bytes. It gives NaN for other text. */
    static native double plainDecimal(String text, int maxSize);

    /** The quick way for {@code %f}, with a full stop. It gives null for a large number, or for many places. */
    public static native String plainFixed(double value, int places);

    /** The double nearest to digits * 10^scale. {@link Decimals} keeps both within what every VM can read. */
    static native double decimalToDouble(String digits, int scale);

    static native float decimalToFloat(String digits, int scale);

    public static native int intFloorMod(int dividend, int divisor);

    /** These two are Lua's own division, which rounds down. The divisor must be positive. */
    @Operator("floorQuotient")
    public static native int floorQuotient(int dividend, int divisor);

    @Operator("floorRemainder")
    public static native int floorRemainder(int dividend, int divisor);

    public static native long joinInts(int high, int low);

    public static native double floorDouble(double value);

    public static native double atan2(double y, double x);

    public static native double log10(double value);

    /** C's {@code pow}. Some VMs get a subnormal power of two wrong. */
    @Operator("^")
    public static native double power(double base, double exponent);

    /** A whole number below 2^48 that differs between runs. */
    public static native double randomSeed();

    /** The next 48-bit state of {@code java.util.Random}. */
    public static native long advanceSeed(long seed);

    /** The top bits of a 48-bit state. */
    public static native int seedBits(long seed, int count);

    /** Bytes from the operating system's generator, or null where the host has no way to it. */
    public static native String readEntropy(int count);

    /** The unsigned byte at a position that counts from 1. */
    public static native int entropyByte(String entropy, int position);
}
