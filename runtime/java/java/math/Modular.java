package java.math;

/** Arithmetic by a positive modulus. */
final class Modular {
    private Modular() {
    }

    /** With a sliding window over the bits of an exponent that is not negative. */
    static BigInteger power(BigInteger base, BigInteger exponent, BigInteger modulus) {
        int length = exponent.bitLength();
        int window = length > 240 ? 5 : length > 24 ? 3 : 1;
        double[][] oddPowers = new double[1 << (window - 1)][];
        oddPowers[0] = base.mod(modulus).limbs;
        double[] square = multiply(oddPowers[0], oddPowers[0], modulus);
        for (int index = 1; index < oddPowers.length; index++) {
            oddPowers[index] = multiply(oddPowers[index - 1], square, modulus);
        }
        double[] result = BigInteger.ONE.mod(modulus).limbs;
        int bit = length - 1;
        while (bit >= 0) {
            int lowest = exponent.testBit(bit) ? Math.max(bit - window + 1, 0) : bit;
            while (lowest < bit && !exponent.testBit(lowest)) {
                lowest++;
            }
            int digit = 0;
            for (; bit >= lowest; bit--) {
                result = multiply(result, result, modulus);
                digit = digit * 2 + (exponent.testBit(bit) ? 1 : 0);
            }
            if (digit != 0) {
                result = multiply(result, oddPowers[digit / 2], modulus);
            }
        }
        return new BigInteger(1, result);
    }

    private static double[] multiply(double[] a, double[] b, BigInteger modulus) {
        return LimbDivision.divide(LimbProducts.multiply(a, b), modulus.limbs)[1];
    }

    /** By the extended Euclidean algorithm. */
    static BigInteger inverse(BigInteger value, BigInteger modulus) {
        BigInteger previous = modulus;
        BigInteger current = value.mod(modulus);
        BigInteger previousFactor = BigInteger.ZERO;
        BigInteger factor = BigInteger.ONE;
        while (current.signum() != 0) {
            BigInteger[] division = previous.divideAndRemainder(current);
            BigInteger nextFactor = previousFactor.subtract(division[0].multiply(factor));
            previous = current;
            current = division[1];
            previousFactor = factor;
            factor = nextFactor;
        }
        if (!previous.equals(BigInteger.ONE)) {
            throw new ArithmeticException("BigInteger not invertible.");
        }
        return previousFactor.mod(modulus);
    }
}
