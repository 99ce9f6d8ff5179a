package java.math;

import moonbean.internal.Plain;

/** Multiplies magnitudes. */
final class LimbProducts {
    private static final int KARATSUBA_LIMBS = 96;
    private static final int EXACT_PRODUCTS = 15;

    private LimbProducts() {
    }

    static double[] multiply(double[] a, double[] b) {
        if (a.length < b.length) {
            return multiply(b, a);
        }
        if (b.length <= 1) {
            return b.length == 0 ? b : scale(a, b[0], 0);
        }
        return b.length < KARATSUBA_LIMBS ? byColumns(a, b) : byHalves(a, b);
    }

    /** limbs * factor * BASE^offset, for a factor of one limb. */
    static double[] scale(double[] limbs, double factor, int offset) {
        int length = limbs.length;
        if (length == 0) {
            return limbs;
        }
        double[] product = new double[offset + length + spill(limbs[length - 1] + 1, factor)];
        double carry = 0;
        for (int index = 0; index < length; index++) {
            double value = limbs[index] * factor + carry;
            carry = Limbs.carryOf(value);
            product[Plain.plus(offset, index)] = value - carry * Limbs.BASE;
        }
        return finish(product, carry);
    }

    /** 1 where a product with these bounds on its top limbs may need all the limbs of both factors. */
    private static int spill(double aBound, double bBound) {
        return aBound * bBound > Limbs.BASE ? 1 : 0;
    }

    private static double[] finish(double[] product, double carry) {
        if (carry == 0) {
            return Limbs.trim(product);
        }
        product[product.length - 1] = carry;
        return product;
    }

    private static double[] byColumns(double[] a, double[] b) {
        int aLast = a.length - 1;
        int bLength = b.length;
        int columns = aLast + bLength;
        double[] product = new double[columns + spill(a[aLast] + 1, b[bLength - 1] + 1)];
        double sum = 0;
        for (int column = 0; column < columns; column++) {
            int from = column > aLast ? Plain.minus(column, aLast) : 0;
            int end = column < bLength ? Plain.plus(column, 1) : bLength;
            double carry = 0;
            while (from < end) {
                int to = Plain.plus(from, EXACT_PRODUCTS);
                if (to > end) {
                    to = end;
                }
                for (int index = from; index < to; index++) {
                    sum += b[index] * a[Plain.minus(column, index)];
                }
                double excess = Limbs.carryOf(sum);
                sum -= excess * Limbs.BASE;
                carry += excess;
                from = to;
            }
            product[column] = sum;
            sum = carry;
        }
        return finish(product, sum);
    }

    /** Karatsuba's method. A short factor has an empty upper half, and then two products do. */
    private static double[] byHalves(double[] a, double[] b) {
        int half = (a.length + 1) / 2;
        double[] aLow = Limbs.slice(a, 0, half);
        double[] aHigh = Limbs.slice(a, half, a.length);
        double[] work = new double[a.length + b.length + 2];
        if (b.length <= half) {
            Limbs.accumulate(work, 0, multiply(aLow, b), 1);
            Limbs.accumulate(work, half, multiply(aHigh, b), 1);
        } else {
            double[] bLow = Limbs.slice(b, 0, half);
            double[] bHigh = Limbs.slice(b, half, b.length);
            double[] low = multiply(aLow, bLow);
            double[] high = multiply(aHigh, bHigh);
            Limbs.accumulate(work, 0, low, 1);
            Limbs.accumulate(work, half, multiply(Limbs.add(aLow, aHigh), Limbs.add(bLow, bHigh)), 1);
            Limbs.accumulate(work, half, low, -1);
            Limbs.accumulate(work, half, high, -1);
            Limbs.accumulate(work, 2 * half, high, 1);
        }
        Limbs.settle(work, 0, work.length - 1);
        return Limbs.trim(work);
    }
}
