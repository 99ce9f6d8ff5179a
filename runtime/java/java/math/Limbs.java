package java.math;

import moonbean.internal.Plain;
import moonbean.internal.number.FloatFormat;

/**
 * Magnitudes: arrays of 24-bit digits, lowest first, with no leading zero, never changed once built. The digits are
 * doubles, which every VM computes with directly, and which hold a sum of fifteen products exactly.
 */
final class Limbs {
    static final int BITS = 24;
    static final double BASE = 0x1p24;

    private Limbs() {
    }

    /** The floor of value / BASE for a whole value below 2^52 in magnitude, without a call or a slow {@code %}. */
    static double carryOf(double value) {
        return value * 0x1p-24 - (0.5 - 0x1p-25) + 0x1.8p52 - 0x1.8p52;
    }

    /** The magnitude of a whole number below 2^48. */
    static double[] of(double value) {
        if (value < BASE) {
            return value == 0 ? new double[0] : new double[] {value};
        }
        double high = carryOf(value);
        return new double[] {value - high * BASE, high};
    }

    /** Zero outside the array. */
    static double at(double[] limbs, int index) {
        return index >= 0 && index < limbs.length ? limbs[index] : 0;
    }

    /** The value of the limbs from an index up, which is exact when they are at most two. */
    static double top(double[] limbs, int from) {
        double value = 0;
        for (int index = limbs.length - 1; index >= from && index >= 0; index--) {
            value = value * BASE + limbs[index];
        }
        return value;
    }

    static double[] trim(double[] limbs) {
        return slice(limbs, 0, limbs.length);
    }

    /** The magnitude that a range of limbs forms. */
    static double[] slice(double[] limbs, int from, int to) {
        while (to > from && limbs[to - 1] == 0) {
            to--;
        }
        return from == 0 && to == limbs.length ? limbs : copy(limbs, from, to, to - from);
    }

    static double[] copy(double[] limbs, int from, int to, int length) {
        double[] result = new double[length];
        for (int index = from; index < to; index++) {
            result[Plain.minus(index, from)] = limbs[index];
        }
        return result;
    }

    static int bitLength(double[] limbs) {
        int last = limbs.length - 1;
        return last < 0 ? 0 : last * BITS + Integer.SIZE - Integer.numberOfLeadingZeros((int) limbs[last]);
    }

    static int compare(double[] a, double[] b) {
        if (a.length != b.length) {
            return a.length < b.length ? -1 : 1;
        }
        for (int index = a.length - 1; index >= 0; index--) {
            if (a[index] != b[index]) {
                return a[index] < b[index] ? -1 : 1;
            }
        }
        return 0;
    }

    static double[] add(double[] a, double[] b) {
        int longer = a.length;
        int shorter = b.length;
        if (longer < shorter) {
            return add(b, a);
        }
        double[] sum = new double[at(a, longer - 1) + at(b, longer - 1) < BASE - 1 ? longer : longer + 1];
        double carry = 0;
        for (int index = 0; index < longer; index++) {
            double digit = index < shorter ? a[index] + b[index] + carry : a[index] + carry;
            if (digit < BASE) {
                sum[index] = digit;
                carry = 0;
            } else {
                sum[index] = digit - BASE;
                carry = 1;
            }
        }
        if (carry == 0) {
            return trim(sum);
        }
        sum[longer] = 1;
        return sum;
    }

    /** The first must not be the smaller. */
    static double[] subtract(double[] a, double[] b) {
        int longer = a.length;
        int shorter = b.length;
        double[] difference = new double[longer];
        double borrow = 0;
        for (int index = 0; index < longer; index++) {
            double digit = index < shorter ? a[index] - b[index] - borrow : a[index] - borrow;
            if (digit >= 0) {
                difference[index] = digit;
                borrow = 0;
            } else {
                difference[index] = digit + BASE;
                borrow = 1;
            }
        }
        return trim(difference);
    }

    /** Adds factor * addend at an offset and leaves the carries for {@link #settle}. */
    static void accumulate(double[] work, int offset, double[] addend, double factor) {
        int length = addend.length;
        for (int index = 0; index < length; index++) {
            work[Plain.plus(offset, index)] += addend[index] * factor;
        }
    }

    /** Makes proper digits of the entries from {@code from} up to {@code top}, which takes the last carry. */
    static void settle(double[] work, int from, int top) {
        double carry = 0;
        for (int index = from; index < top; index++) {
            double value = work[index] + carry;
            carry = carryOf(value);
            work[index] = value - carry * BASE;
        }
        work[top] += carry;
    }

    static double[] shiftLeft(double[] limbs, int count) {
        return LimbProducts.scale(limbs, FloatFormat.powerOfTwo(count % BITS), count / BITS);
    }

    static double[] shiftRight(double[] limbs, int count) {
        int skipped = count / BITS;
        int length = limbs.length - skipped;
        if (length <= 0) {
            return new double[0];
        }
        double factor = FloatFormat.powerOfTwo(BITS - count % BITS);
        double[] result = new double[length];
        double moved = 0;
        for (int index = length - 1; index >= 0; index--) {
            double value = limbs[Plain.plus(index, skipped)] * factor;
            double kept = carryOf(value);
            result[index] = kept + moved;
            moved = value - kept * BASE;
        }
        return trim(result);
    }
}
