package java.math;

import java.util.Random;

/** Tests for primes and finds them. */
final class Primes {
    private static final int SMALL_FACTORS = 42;
    /** From this length up, a random prime is the first after a random number. */
    private static final int SEARCHED_BITS = 95;
    private static final int SIEVED_FACTORS = 19_200;

    private Primes() {
    }

    /** The Baillie-PSW test, which is exact below 2^64 and is not known to fail for any number. */
    static boolean isPrime(BigInteger number) {
        if (number.limbs.length <= 1) {
            return isSmallPrime(number.intValue());
        }
        return !hasSmallFactor(number) && isStrongProbablePrime(number, BigInteger.TWO) && isLucasProbablePrime(number);
    }

    static BigInteger next(BigInteger number) {
        do {
            number = number.add(BigInteger.ONE);
        } while (!isPrime(number));
        return number;
    }

    /** Draws from the generator as the JVM does, so that a seed gives the same primes. */
    static BigInteger random(int bits, int certainty, Random random) {
        if (bits < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        while (true) {
            BigInteger prime = bits < SEARCHED_BITS ? guess(bits, certainty, random) : search(bits, certainty, random);
            if (prime != null && prime.bitLength() == bits) {
                return prime;
            }
        }
    }

    private static BigInteger guess(int bits, int certainty, Random random) {
        BigInteger drawn = BigInteger.ZERO;
        for (int length = 0; length < bits; length += Integer.SIZE) {
            drawn = drawn.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(Integer.toUnsignedLong(random.nextInt())));
        }
        BigInteger lowest = BigInteger.ONE.shiftLeft(bits - 1);
        BigInteger candidate = drawn.mod(lowest).add(lowest);
        if (bits > 2) {
            candidate = candidate.setBit(0);
        }
        return bits < 4 || (bits <= 6 || !hasSmallFactor(candidate)) && passes(candidate, certainty, random) ? candidate : null;
    }

    private static BigInteger search(int bits, int certainty, Random random) {
        BigInteger first = new BigInteger(bits, random).setBit(bits - 1).setBit(0);
        int count = bits / 20 * 64;
        while (first.bitLength() == bits) {
            boolean[] composite = sieve(first, count);
            for (int index = 0; index < count; index++) {
                BigInteger candidate = composite[index] ? null : first.add(BigInteger.valueOf(2 * index));
                if (candidate != null && passes(candidate, certainty, random)) {
                    return candidate;
                }
            }
            first = first.add(BigInteger.valueOf(2 * count));
        }
        return null;
    }

    /** Marks those of the odd numbers from {@code first} up that have a small factor. */
    private static boolean[] sieve(BigInteger first, int count) {
        boolean[] composite = new boolean[count];
        boolean[] compositeFactor = new boolean[SIEVED_FACTORS];
        for (int factor = 3; factor < SIEVED_FACTORS; factor += 2) {
            if (compositeFactor[factor]) {
                continue;
            }
            for (int multiple = factor * factor; multiple < SIEVED_FACTORS; multiple += 2 * factor) {
                compositeFactor[multiple] = true;
            }
            int distance = (factor - remainder(first, factor)) % factor;
            for (int index = (distance % 2 == 0 ? distance : distance + factor) / 2; index < count; index += factor) {
                composite[index] = true;
            }
        }
        return composite;
    }

    private static boolean passes(BigInteger candidate, int certainty, Random random) {
        int bits = candidate.bitLength();
        int limit = bits < 100 ? 50 : bits < 256 ? 27 : bits < 512 ? 15 : bits < 768 ? 8 : bits < 1024 ? 4 : 2;
        for (int round = 0; round < limit && 2 * round < certainty; round++) {
            BigInteger base;
            do {
                base = new BigInteger(bits, random);
            } while (base.bitLength() < 2 || base.compareTo(candidate) >= 0);
            if (!isStrongProbablePrime(candidate, base)) {
                return false;
            }
        }
        return bits < 100 || isLucasProbablePrime(candidate);
    }

    private static int remainder(BigInteger number, int divisor) {
        return (int) LimbDivision.divideSmall(number.limbs, number.limbs.length, divisor, null);
    }

    private static boolean isSmallPrime(int number) {
        for (int factor = 2; factor * factor <= number; factor += factor == 2 ? 1 : 2) {
            if (number % factor == 0) {
                return false;
            }
        }
        return number > 1;
    }

    private static boolean hasSmallFactor(BigInteger number) {
        for (int factor = 2; factor < SMALL_FACTORS; factor += factor == 2 ? 1 : 2) {
            if (remainder(number, factor) == 0) {
                return true;
            }
        }
        return false;
    }

    /** One round of the Miller-Rabin test. */
    private static boolean isStrongProbablePrime(BigInteger number, BigInteger base) {
        BigInteger minusOne = number.subtract(BigInteger.ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger power = base.modPow(minusOne.shiftRight(twos), number);
        if (power.equals(BigInteger.ONE)) {
            return true;
        }
        for (int step = 1; step < twos && !power.equals(minusOne); step++) {
            power = power.multiply(power).mod(number);
        }
        return power.equals(minusOne);
    }

    /** The almost extra strong Lucas test, with Q = 1 and the first P from 3 up for which P^2 - 4 is no square. */
    private static boolean isLucasProbablePrime(BigInteger number) {
        int parameter = 3;
        while (jacobi(parameter * parameter - 4, number) != -1) {
            // A perfect square has no such P.
            if (++parameter == 40 && number.sqrtAndRemainder()[1].signum() == 0) {
                return false;
            }
        }
        BigInteger p = BigInteger.valueOf(parameter);
        BigInteger plusOne = number.add(BigInteger.ONE);
        int twos = plusOne.getLowestSetBit();
        BigInteger term = BigInteger.TWO;
        BigInteger nextTerm = p;
        for (int bit = plusOne.bitLength() - 1; bit >= twos; bit--) {
            BigInteger between = term.multiply(nextTerm).subtract(p).mod(number);
            boolean set = plusOne.testBit(bit);
            nextTerm = set ? doubled(nextTerm, number) : between;
            term = set ? between : doubled(term, number);
        }
        if (term.equals(BigInteger.TWO) || term.add(BigInteger.TWO).equals(number)) {
            return true;
        }
        for (int step = 1; step < twos; step++) {
            if (term.signum() == 0) {
                return true;
            }
            term = doubled(term, number);
        }
        return false;
    }

    /** The term of the Lucas sequence at twice the index. */
    private static BigInteger doubled(BigInteger term, BigInteger number) {
        return term.multiply(term).subtract(BigInteger.TWO).mod(number);
    }

    /** The symbol (top / number), which depends on an odd number only modulo 4 * top. */
    private static int jacobi(int top, BigInteger number) {
        int bottom = remainder(number, 4 * top);
        int sign = 1;
        while (top != 0) {
            for (; top % 2 == 0; top /= 2) {
                sign = bottom % 8 == 3 || bottom % 8 == 5 ? -sign : sign;
            }
            sign = top % 4 == 3 && bottom % 4 == 3 ? -sign : sign;
            int rest = bottom % top;
            bottom = top;
            top = rest;
        }
        return bottom == 1 ? sign : 0;
    }
}
