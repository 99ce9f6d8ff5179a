package java.math;

/** The decimal digits of a {@code BigInteger}: counting, adding and rounding them away. */
final class Tens {
    private static final BigInteger[] POWERS = new BigInteger[400];

    private Tens() {
    }

    /** Exponents are doubles here, because a difference of two scales may not fit an int. */
    static BigInteger power(double exponent) {
        int index = (int) exponent;
        if (index >= POWERS.length) {
            return BigInteger.TEN.pow(index);
        }
        if (POWERS[index] == null) {
            POWERS[index] = BigInteger.TEN.pow(index);
        }
        return POWERS[index];
    }

    static BigInteger append(BigInteger value, double zeros) {
        return zeros <= 0 || value.signum() == 0 ? value : value.multiply(power(BigDecimal.checkScale(zeros)));
    }

    static int count(BigInteger value) {
        if (value.signum() == 0) {
            return 1;
        }
        int skipped = Math.max(value.limbs.length - 3, 0);
        double logarithm = Math.log10(Limbs.top(value.limbs, skipped)) + skipped * 7.224719895935548;
        int nearest = (int) (logarithm + 0.5);
        boolean reached = Math.abs(logarithm - nearest) > 1e-6
                ? logarithm > nearest
                : Limbs.compare(value.limbs, power(nearest).limbs) >= 0;
        return reached ? nearest + 1 : nearest;
    }

    static BigInteger drop(BigInteger value, double digits, RoundingMode mode) {
        // Beyond the value's own digits, one more place rounds as any number of them does.
        return divide(value, power(digits < POWERS.length ? digits : Math.min(digits, count(value) + 1)), mode);
    }

    static BigInteger divide(BigInteger dividend, BigInteger divisor, RoundingMode mode) {
        BigInteger[] division = dividend.divideAndRemainder(divisor);
        BigInteger quotient = division[0];
        double[] rest = division[1].limbs;
        if (rest.length == 0) {
            return quotient;
        }
        boolean positive = dividend.signum() == divisor.signum();
        boolean away = switch (mode) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> positive;
            case FLOOR -> !positive;
            case HALF_UP -> compareToHalf(rest, divisor) >= 0;
            case HALF_DOWN -> compareToHalf(rest, divisor) > 0;
            case HALF_EVEN -> compareToHalf(rest, divisor) >= (quotient.testBit(0) ? 0 : 1);
            case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
        };
        if (!away) {
            return quotient;
        }
        return positive ? quotient.add(BigInteger.ONE) : quotient.subtract(BigInteger.ONE);
    }

    private static int compareToHalf(double[] rest, BigInteger divisor) {
        return Limbs.compare(Limbs.add(rest, rest), divisor.limbs);
    }

    /** Drops trailing zeros while the scale is above the preferred one. */
    static BigDecimal strip(BigInteger unscaled, double scale, double preferredScale) {
        double step = 1;
        while (step >= 1 && scale > preferredScale && unscaled.signum() != 0) {
            step = Math.min(step, scale - preferredScale);
            BigInteger[] division = unscaled.divideAndRemainder(power(step));
            if (division[1].signum() == 0) {
                unscaled = division[0];
                scale -= step;
                step *= 2;
            } else {
                step = Math.floor(step / 2);
            }
        }
        return BigDecimal.of(unscaled, scale);
    }
}
