package java.lang;

import java.util.Random;
import moonbean.internal.OutOfLine;
import moonbean.internal.number.Elementary;
import moonbean.internal.number.Exact;
import moonbean.internal.number.FloatFormat;
import moonbean.internal.number.Fused;
import moonbean.internal.number.LuaMath;
import moonbean.internal.number.Numbers;

/** Basic numeric functions. */
public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;
    public static final double TAU = 2 * PI;

    private static final class SharedRandom {
        static final Random INSTANCE = new Random();
    }

    private Math() {
    }

    public static int abs(int value) {
        return value < 0 ? -value : value;
    }

    public static int max(int a, int b) {
        return a > b ? a : b;
    }

    public static int min(int a, int b) {
        return a < b ? a : b;
    }

    public static long abs(long value) {
        return value < 0 ? -value : value;
    }

    public static long max(long a, long b) {
        return a > b ? a : b;
    }

    public static long min(long a, long b) {
        return a < b ? a : b;
    }

    public static double abs(double value) {
        return LuaMath.abs(value);
    }

    public static float abs(float value) {
        return value > 0 ? value : value == 0 ? 0 : -value;
    }

    public static double max(double a, double b) {
        return a > b ? a : a < b ? b : a == b && a != 0 ? a : a + b;
    }

    public static double min(double a, double b) {
        return a < b ? a : a > b ? b : a == b && a != 0 ? a : -(-a - b);
    }

    public static double signum(double value) {
        return value > 0 ? 1 : value < 0 ? -1 : value;
    }

    public static double copySign(double magnitude, double sign) {
        return FloatFormat.isNegative(sign) ? -abs(magnitude) : abs(magnitude);
    }

    public static float max(float a, float b) {
        return a > b ? a : a < b ? b : a == b && a != 0 ? a : a + b;
    }

    public static float min(float a, float b) {
        return a < b ? a : a > b ? b : a == b && a != 0 ? a : -(-a - b);
    }

    public static float signum(float value) {
        return value > 0 ? 1 : value < 0 ? -1 : value;
    }

    public static float copySign(float magnitude, float sign) {
        return FloatFormat.isNegative(sign) ? -abs(magnitude) : abs(magnitude);
    }

    public static int clamp(long value, int min, int max) {
        return (int) clamp(value, (long) min, (long) max);
    }

    public static long clamp(long value, long min, long max) {
        if (min > max) {
            throw new IllegalArgumentException(min + " > " + max);
        }
        return min(max, max(value, min));
    }

    public static double clamp(double value, double min, double max) {
        if (!(min < max) && isBadRange(min, max)) {
            throw new IllegalArgumentException(min != min ? "min is NaN" : max != max ? "max is NaN" : min + " > " + max);
        }
        return min(max, max(value, min));
    }

    public static float clamp(float value, float min, float max) {
        if (!(min < max) && isBadRange(min, max)) {
            throw new IllegalArgumentException(min != min ? "min is NaN" : max != max ? "max is NaN" : min + " > " + max);
        }
        return min(max, max(value, min));
    }

    private static boolean isBadRange(double min, double max) {
        return max != max || Double.compare(min, max) > 0;
    }

    public static double floor(double value) {
        return Numbers.floorDouble(value);
    }

    public static double ceil(double value) {
        return -Numbers.floorDouble(-value);
    }

    public static double rint(double value) {
        // A double of 2^52 or more has no fraction, so the sum is rounded to a whole number.
        if (value > 0) {
            return value < 0x1p52 ? value + 0x1p52 - 0x1p52 : value;
        }
        return value < 0 ? -rint(-value) : value;
    }

    public static long round(double value) {
        return (long) roundHalfUp(value);
    }

    public static int round(float value) {
        return (int) roundHalfUp(value);
    }

    private static double roundHalfUp(double value) {
        double below = floor(value);
        return value - below >= 0.5 ? below + 1 : below;
    }

    public static double sqrt(double value) {
        return LuaMath.sqrt(value);
    }

    public static double exp(double value) {
        return LuaMath.exp(value);
    }

    public static double log(double value) {
        return LuaMath.log(value);
    }

    public static double sin(double value) {
        return LuaMath.sin(value);
    }

    public static double cos(double value) {
        return LuaMath.cos(value);
    }

    public static double tan(double value) {
        return LuaMath.tan(value);
    }

    public static double asin(double value) {
        return LuaMath.asin(value);
    }

    public static double acos(double value) {
        return LuaMath.acos(value);
    }

    public static double atan(double value) {
        return LuaMath.atan(value);
    }

    public static double atan2(double y, double x) {
        return Numbers.atan2(y, x);
    }

    public static double log10(double value) {
        return Numbers.log10(value);
    }

    public static double pow(double base, double exponent) {
        double result = Numbers.power(base, exponent);
        // C raises 1 and -1 to an infinite or NaN power and gets 1.
        return result == 1 && exponent - exponent != 0 ? Double.NaN : result;
    }

    public static double cbrt(double value) {
        return Elementary.cbrt(value);
    }

    public static double expm1(double value) {
        return Elementary.expm1(value);
    }

    public static double log1p(double value) {
        return Elementary.log1p(value);
    }

    public static double sinh(double value) {
        return Elementary.sinh(value);
    }

    public static double cosh(double value) {
        return Elementary.cosh(value);
    }

    public static double tanh(double value) {
        return Elementary.tanh(value);
    }

    public static double hypot(double x, double y) {
        return Elementary.hypot(x, y);
    }

    public static double IEEEremainder(double dividend, double divisor) {
        return Elementary.remainder(dividend, divisor);
    }

    public static double toRadians(double degrees) {
        return degrees * (PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / PI);
    }

    public static double random() {
        return SharedRandom.INSTANCE.nextDouble();
    }

    public static double fma(double a, double b, double c) {
        return Fused.multiplyAdd(a, b, c);
    }

    public static int getExponent(double value) {
        return FloatFormat.DOUBLE.exponent(value);
    }

    public static double ulp(double value) {
        return FloatFormat.DOUBLE.ulp(value);
    }

    public static double nextUp(double value) {
        return FloatFormat.DOUBLE.nextUp(value);
    }

    public static double nextDown(double value) {
        return -nextUp(-value);
    }

    public static double nextAfter(double start, double direction) {
        return start < direction ? nextUp(start) : start > direction ? nextDown(start) : start == start ? direction : start;
    }

    public static float fma(float a, float b, float c) {
        return Fused.multiplyAdd(a, b, c);
    }

    public static int getExponent(float value) {
        return FloatFormat.FLOAT.exponent(value);
    }

    public static float ulp(float value) {
        return (float) FloatFormat.FLOAT.ulp(value);
    }

    public static float nextUp(float value) {
        return (float) FloatFormat.FLOAT.nextUp(value);
    }

    public static float nextDown(float value) {
        return -nextUp(-value);
    }

    public static float nextAfter(float start, double direction) {
        return start < direction ? nextUp(start) : start > direction ? nextDown(start) : start == start ? (float) direction : start;
    }

    public static double scalb(double value, int scale) {
        scale = max(-2200, min(scale, 2200));
        // The odd part comes first, so that a value which is rounded before the last step ends as zero.
        int odd = scale % 512;
        value *= FloatFormat.powerOfTwo(odd);
        for (int steps = abs(scale - odd) / 512; steps > 0; steps--) {
            value *= scale > 0 ? 0x1p512 : 0x1p-512;
        }
        return value;
    }

    public static float scalb(float value, int scale) {
        return (float) scalb((double) value, scale);
    }

    public static int floorMod(int x, int y) {
        return y > 0 ? Numbers.floorRemainder(x, y) : Numbers.intFloorMod(x, y);
    }

    public static long floorMod(long x, long y) {
        long rest = x % y;
        return rest != 0 && rest < 0 != y < 0 ? rest + y : rest;
    }

    public static int floorDiv(int x, int y) {
        return y > 0 ? Numbers.floorQuotient(x, y) : floorDivByNegative(x, y);
    }

    @OutOfLine
    private static int floorDivByNegative(int x, int y) {
        return x > 0 && x % y != 0 ? x / y - 1 : x / y;
    }

    public static int ceilDiv(int x, int y) {
        return x < 0 == y < 0 && x % y != 0 ? x / y + 1 : x / y;
    }

    public static int ceilMod(int x, int y) {
        int rest = x % y;
        return rest != 0 && rest < 0 == y < 0 ? rest - y : rest;
    }

    public static long floorDiv(long x, long y) {
        return x < 0 != y < 0 && x % y != 0 ? x / y - 1 : x / y;
    }

    public static long ceilDiv(long x, long y) {
        return x < 0 == y < 0 && x % y != 0 ? x / y + 1 : x / y;
    }

    public static long ceilMod(long x, long y) {
        long rest = x % y;
        return rest != 0 && rest < 0 == y < 0 ? rest - y : rest;
    }

    public static long floorDiv(long x, int y) {
        return floorDiv(x, (long) y);
    }

    public static int floorMod(long x, int y) {
        return (int) floorMod(x, (long) y);
    }

    public static long ceilDiv(long x, int y) {
        return ceilDiv(x, (long) y);
    }

    public static int ceilMod(long x, int y) {
        return (int) ceilMod(x, (long) y);
    }

    public static long multiplyFull(int x, int y) {
        return (long) x * y;
    }

    public static long multiplyHigh(long x, long y) {
        return unsignedMultiplyHigh(x, y) - (x < 0 ? y : 0) - (y < 0 ? x : 0);
    }

    public static long unsignedMultiplyHigh(long x, long y) {
        long xLow = x & 0xFFFFFFFFL;
        long yLow = y & 0xFFFFFFFFL;
        long first = (x >>> 32) * yLow + (xLow * yLow >>> 32);
        long second = xLow * (y >>> 32) + (first & 0xFFFFFFFFL);
        return (x >>> 32) * (y >>> 32) + (first >>> 32) + (second >>> 32);
    }

    public static int addExact(int x, int y) {
        return Exact.check(x + y, (double) x + y);
    }

    public static int subtractExact(int x, int y) {
        return Exact.check(x - y, (double) x - y);
    }

    public static int multiplyExact(int x, int y) {
        return Exact.check(x * y, (double) x * y);
    }

    public static int incrementExact(int value) {
        return addExact(value, 1);
    }

    public static int decrementExact(int value) {
        return subtractExact(value, 1);
    }

    public static int negateExact(int value) {
        return subtractExact(0, value);
    }

    public static int divideExact(int x, int y) {
        return y == -1 ? negateExact(x) : x / y;
    }

    public static int floorDivExact(int x, int y) {
        return y == -1 ? negateExact(x) : floorDiv(x, y);
    }

    public static int ceilDivExact(int x, int y) {
        return y == -1 ? negateExact(x) : ceilDiv(x, y);
    }

    public static int absExact(int value) {
        if (value == Integer.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
        }
        return abs(value);
    }

    public static int unsignedMultiplyExact(int x, int y) {
        return Exact.checkUnsigned(x * y, Exact.unsigned(x) * Exact.unsigned(y));
    }

    public static int powExact(int base, int exponent) {
        return Exact.check((int) Exact.power(base, exponent), pow(base, exponent));
    }

    public static int unsignedPowExact(int base, int exponent) {
        return Exact.checkUnsigned((int) Exact.power(base, exponent), pow(Exact.unsigned(base), exponent));
    }

    public static long addExact(long x, long y) {
        return Exact.check(x + y, (double) x + y);
    }

    public static long subtractExact(long x, long y) {
        return Exact.check(x - y, (double) x - y);
    }

    public static long multiplyExact(long x, long y) {
        return Exact.check(x * y, (double) x * y);
    }

    public static long incrementExact(long value) {
        return addExact(value, 1);
    }

    public static long decrementExact(long value) {
        return subtractExact(value, 1);
    }

    public static long negateExact(long value) {
        return subtractExact(0, value);
    }

    public static long divideExact(long x, long y) {
        return y == -1 ? negateExact(x) : x / y;
    }

    public static long floorDivExact(long x, long y) {
        return y == -1 ? negateExact(x) : floorDiv(x, y);
    }

    public static long ceilDivExact(long x, long y) {
        return y == -1 ? negateExact(x) : ceilDiv(x, y);
    }

    public static long absExact(long value) {
        if (value == Long.MIN_VALUE) {
            throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
        }
        return abs(value);
    }

    public static long unsignedMultiplyExact(long x, long y) {
        return Exact.checkUnsigned(x * y, Exact.unsigned(x) * Exact.unsigned(y));
    }

    public static long powExact(long base, int exponent) {
        return Exact.check(Exact.power(base, exponent), pow(base, exponent));
    }

    public static long unsignedPowExact(long base, int exponent) {
        return Exact.checkUnsigned(Exact.power(base, exponent), pow(Exact.unsigned(base), exponent));
    }

    public static long multiplyExact(long x, int y) {
        return multiplyExact(x, (long) y);
    }

    public static long unsignedMultiplyExact(long x, int y) {
        return unsignedMultiplyExact(x, Integer.toUnsignedLong(y));
    }

    public static int toIntExact(long value) {
        return Exact.check((int) value, value);
    }
}
