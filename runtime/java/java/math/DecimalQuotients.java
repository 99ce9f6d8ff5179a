package java.math;

/** Division and square roots, whose exact results take the scale nearest to a preferred one. */
final class DecimalQuotients {
    private DecimalQuotients() {
    }

    static BigDecimal toScale(BigDecimal dividend, BigDecimal divisor, int scale, RoundingMode mode) {
        double shift = scale - preferredScale(dividend, divisor);
        BigInteger numerator = Tens.append(dividend.unscaledValue(), shift);
        // The JVM divides longs where they will do, and has their message then.
        if (divisor.signum() == 0 && numerator.abs().bitLength() < Long.SIZE && Math.abs(shift) <= 18) {
            throw new ArithmeticException("/ by zero");
        }
        return new BigDecimal(Tens.divide(numerator, Tens.append(divisor.unscaledValue(), -shift), mode), scale);
    }

    static BigDecimal divide(BigDecimal dividend, BigDecimal divisor, MathContext context) {
        checkDivisor(dividend, divisor);
        double preferred = preferredScale(dividend, divisor);
        if (dividend.signum() == 0) {
            return BigDecimal.of(BigInteger.ZERO, preferred);
        }
        boolean unlimited = context.getPrecision() == 0;
        // A quotient that ends needs one digit at most for each factor 2 or 5 of the divisor.
        double shift = unlimited
                ? divisor.unscaledValue().abs().bitLength()
                : Math.max(context.getPrecision() + 1.0 + divisor.precision() - dividend.precision(), 0);
        BigInteger[] division = Tens.append(dividend.unscaledValue(), shift).divideAndRemainder(divisor.unscaledValue());
        if (unlimited && division[1].signum() != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        return finish(division, preferred + shift, preferred, context);
    }

    static BigDecimal integral(BigDecimal dividend, BigDecimal divisor, MathContext context) {
        double preferred = preferredScale(dividend, divisor);
        if (dividend.abs().compareTo(divisor.abs()) < 0) {
            return BigDecimal.of(BigInteger.ZERO, preferred);
        }
        checkDivisor(dividend, divisor);
        BigInteger whole = toScale(dividend, divisor, 0, RoundingMode.DOWN).unscaledValue();
        BigDecimal exact = Tens.strip(Tens.append(whole, preferred), Math.max(preferred, 0), preferred);
        BigDecimal fitted = exact.round(new MathContext(context.getPrecision(), RoundingMode.DOWN));
        if (fitted.compareTo(exact) != 0) {
            throw new ArithmeticException("Division impossible");
        }
        return fitted;
    }

    static BigDecimal squareRoot(BigDecimal value, MathContext context) {
        if (value.signum() < 0) {
            throw new ArithmeticException("Attempted square root of negative BigDecimal");
        }
        double preferred = value.scale() / 2;
        if (value.signum() == 0) {
            return BigDecimal.of(BigInteger.ZERO, preferred);
        }
        double shift = Math.max(2.0 * context.getPrecision() + 2 - value.precision(), 0);
        shift += Math.abs((shift + value.scale()) % 2);
        BigInteger[] root = Tens.append(value.unscaledValue(), shift).sqrtAndRemainder();
        double scale = (shift + value.scale()) / 2;
        if (context.getPrecision() == 0 || context.getRoundingMode() == RoundingMode.UNNECESSARY) {
            boolean fits = context.getPrecision() == 0
                    || Tens.strip(root[0], scale, Integer.MIN_VALUE).precision() <= context.getPrecision();
            if (root[1].signum() != 0 || !fits) {
                throw new ArithmeticException("Computed square root not exact.");
            }
        }
        BigDecimal rounded = finish(root, scale, preferred, context);
        return Tens.strip(rounded.unscaledValue(), rounded.scale(), preferred);
    }

    /** Rounds a truncated result that has a digit to spare. A last digit 1 stands for any remainder. */
    private static BigDecimal finish(BigInteger[] resultAndRest, double scale, double preferred, MathContext context) {
        BigInteger result = resultAndRest[0];
        if (resultAndRest[1].signum() != 0) {
            return BigDecimal.rounded(Tens.append(result, 1).add(BigInteger.valueOf(result.signum())), scale + 1, context);
        }
        return Tens.strip(result, scale, preferred).round(context);
    }

    private static double preferredScale(BigDecimal dividend, BigDecimal divisor) {
        return (double) dividend.scale() - divisor.scale();
    }

    private static void checkDivisor(BigDecimal dividend, BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(dividend.signum() == 0 ? "Division undefined" : "Division by zero");
        }
    }
}
