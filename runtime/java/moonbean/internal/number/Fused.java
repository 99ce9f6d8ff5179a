package moonbean.internal.number;

import java.math.BigDecimal;

/** A product and a sum with one rounding, from error-free transformations of doubles. */
public final class Fused {
    private Fused() {
    }

    /** What rounding took from a * b, by Dekker's method. Nothing may overflow or underflow. */
    static double productError(double a, double b) {
        double aScaled = a * 134217729.0;
        double aHigh = aScaled - (aScaled - a);
        double aLow = a - aHigh;
        double bScaled = b * 134217729.0;
        double bHigh = bScaled - (bScaled - b);
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    public static double multiplyAdd(double a, double b, double c) {
        if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
            return a * b + c;
        }
        if (c == 0) {
            return a * b;
        }
        if (!Double.isFinite(c)) {
            return c;
        }
        if (!isModerate(a) || !isModerate(b) || !isModerate(c)) {
            return new BigDecimal(a).multiply(new BigDecimal(b)).add(new BigDecimal(c)).doubleValue();
        }
        double product = a * b;
        return product + c + sumToOdd(sumError(product, c), productError(a, b));
    }

    public static float multiplyAdd(float a, float b, float c) {
        return (float) sumToOdd((double) a * b, c);
    }

    private static boolean isModerate(double value) {
        double magnitude = LuaMath.abs(value);
        return magnitude > 0x1p-400 && magnitude < 0x1p400;
    }

    private static double sumError(double a, double b) {
        double sum = a + b;
        double share = sum - a;
        return (a - (sum - share)) + (b - share);
    }

    /** An inexact sum goes to the neighbour whose last bit is set, so that a second rounding is harmless. */
    private static double sumToOdd(double a, double b) {
        double sum = a + b;
        double error = sumError(a, b);
        if (error == 0 || error != error || sum / Math.ulp(sum) % 2 != 0) {
            return sum;
        }
        return error > 0 ? Math.nextUp(sum) : Math.nextDown(sum);
    }
}
