package java.math;

import moonbean.internal.Plain;

/** Divides magnitudes. */
final class LimbDivision {
    private static final int STEPS_BETWEEN_CARRIES = 12;
    /** Adding this and taking it away again rounds to the nearest whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private LimbDivision() {
    }

    /** The quotient and the remainder. */
    static double[][] divide(double[] dividend, double[] divisor) {
        if (dividend.length < divisor.length) {
            return new double[][] {new double[0], dividend};
        }
        double[] quotient = new double[dividend.length - divisor.length + 1];
        double[] rest = divisor.length == 1
                ? Limbs.of(divideSmall(dividend, dividend.length, divisor[0], quotient))
                : divideLarge(dividend, divisor, quotient);
        return new double[][] {Limbs.trim(quotient), rest};
    }

    /** Divides the lowest limbs by at most 2^26 and returns the remainder. The quotient may be the dividend or null. */
    static double divideSmall(double[] dividend, int length, double divisor, double[] quotient) {
        double rest = 0;
        for (int index = length - 1; index >= 0; index--) {
            double value = rest * Limbs.BASE + dividend[index];
            double digit = value / divisor + ROUNDER - ROUNDER;
            rest = value - digit * divisor;
            if (rest < 0) {
                rest += divisor;
                digit--;
            }
            if (quotient != null) {
                quotient[index] = digit;
            }
        }
        return rest;
    }

    /**
     * Long division with signed digits. Each is the nearest to a floating-point estimate, so the running remainder
     * stays within about half a divisor of zero and no step needs a correction, nor most of them any carrying.
     */
    private static double[] divideLarge(double[] dividend, double[] divisor, double[] quotient) {
        int last = divisor.length - 1;
        double[] work = Limbs.copy(dividend, 0, dividend.length, dividend.length);
        double leading = leadingValue(divisor, last);
        int stepsLeft = STEPS_BETWEEN_CARRIES;
        for (int offset = quotient.length - 1; offset >= 0; offset--) {
            int top = Plain.plus(offset, last);
            double digit = leadingValue(work, top) / leading + ROUNDER - ROUNDER;
            quotient[offset] = digit;
            Limbs.accumulate(work, offset, divisor, -digit);
            if (--stepsLeft == 0) {
                Limbs.settle(work, offset, top);
                stepsLeft = STEPS_BETWEEN_CARRIES;
            }
            if (offset > 0) {
                work[Plain.minus(top, 1)] += work[top] * Limbs.BASE;
            }
        }
        Limbs.settle(work, 0, last);
        if (work[last] < 0) {
            Limbs.accumulate(work, 0, divisor, 1);
            Limbs.settle(work, 0, last);
            quotient[0]--;
        }
        Limbs.settle(quotient, 0, quotient.length - 1);
        return Limbs.slice(work, 0, last + 1);
    }

    /** The value up to an index of at least 1, in units of that index. */
    private static double leadingValue(double[] limbs, int top) {
        double value = limbs[top] + limbs[Plain.minus(top, 1)] * 0x1p-24;
        if (top > 1) {
            value += limbs[Plain.minus(top, 2)] * 0x1p-48;
        }
        return top > 2 ? value + limbs[Plain.minus(top, 3)] * 0x1p-72 : value;
    }

    /** By Lehmer's method: Euclid's steps are worked out on the two top limbs and then applied together. */
    static double[] gcd(double[] a, double[] b) {
        if (Limbs.compare(a, b) < 0) {
            return gcd(b, a);
        }
        while (b.length > 0 && a.length > 2) {
            double[] steps = sharedSteps(Limbs.top(a, a.length - 2), Limbs.top(b, a.length - 2));
            boolean stuck = steps[1] == 0;
            double[] next = stuck ? divide(a, b)[1] : combine(a, steps[2], b, steps[3]);
            a = stuck ? b : combine(a, steps[0], b, steps[1]);
            b = next;
        }
        if (b.length == 0) {
            return a;
        }
        double x = Limbs.top(a, 0);
        double y = Limbs.top(b, 0);
        while (y != 0) {
            double rest = x % y;
            x = y;
            y = rest;
        }
        return Limbs.of(x);
    }

    /** The matrix of those steps on which all pairs that start with these digits agree. */
    private static double[] sharedSteps(double x, double y) {
        double a = 1;
        double b = 0;
        double c = 0;
        double d = 1;
        while (y + c > 0 && y + d > 0) {
            double quotient = Math.floor((x + a) / (y + c));
            double nextC = a - quotient * c;
            double nextD = b - quotient * d;
            if (quotient != Math.floor((x + b) / (y + d)) || Math.abs(nextD) > Limbs.BASE) {
                break;
            }
            double rest = x - quotient * y;
            a = c;
            b = d;
            c = nextC;
            d = nextD;
            x = y;
            y = rest;
        }
        return new double[] {a, b, c, d};
    }

    private static double[] combine(double[] a, double aFactor, double[] b, double bFactor) {
        double[] work = new double[a.length];
        Limbs.accumulate(work, 0, a, aFactor);
        Limbs.accumulate(work, 0, b, bFactor);
        Limbs.settle(work, 0, work.length - 1);
        return Limbs.trim(work);
    }
}
