package java.math;

import java.util.Objects;
import moonbean.internal.number.Decimals;
import moonbean.internal.number.FloatFormat;

/** An immutable decimal of any size: an unscaled value divided by ten to the power of a scale. */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(BigInteger.ZERO, 0);
    public static final BigDecimal ONE = new BigDecimal(BigInteger.ONE, 0);
    public static final BigDecimal TWO = new BigDecimal(BigInteger.TWO, 0);
    public static final BigDecimal TEN = new BigDecimal(BigInteger.TEN, 0);

    public static final int ROUND_UP = 0;
    public static final int ROUND_DOWN = 1;
    public static final int ROUND_CEILING = 2;
    public static final int ROUND_FLOOR = 3;
    public static final int ROUND_HALF_UP = 4;
    public static final int ROUND_HALF_DOWN = 5;
    public static final int ROUND_HALF_EVEN = 6;
    public static final int ROUND_UNNECESSARY = 7;

    private static final int MAX_POWER = 999_999_999;

    private final BigInteger unscaled;
    private final int scale;

    private BigDecimal(BigDecimal value) {
        this(value.unscaled, value.scale);
    }

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = Objects.requireNonNull(unscaled);
        this.scale = scale;
    }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
        this(new BigDecimal(unscaled, scale).round(context));
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(BigInteger value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public BigDecimal(int value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(int value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(long value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(double value, MathContext context) {
        this(new BigDecimal(value).round(context));
    }

    public BigDecimal(String text) {
        this(DecimalText.parse(text));
    }

    public BigDecimal(String text, MathContext context) {
        this(new BigDecimal(text).round(context));
    }

    public BigDecimal(char[] text) {
        this(new String(text));
    }

    public BigDecimal(char[] text, MathContext context) {
        this(new BigDecimal(text).round(context));
    }

    public BigDecimal(char[] text, int offset, int length) {
        this(DecimalText.fromChars(text, offset, length));
    }

    public BigDecimal(char[] text, int offset, int length, MathContext context) {
        this(new BigDecimal(text, offset, length).round(context));
    }

    public static BigDecimal valueOf(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : value == 2 ? TWO : value == 10 ? TEN : new BigDecimal(value);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        return scale == 0 ? valueOf(unscaled) : new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(double value) {
        return DecimalText.parse(Double.toString(checkFinite(value)));
    }

    private static double checkFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        return value;
    }

    private static BigDecimal exactly(double value) {
        if (checkFinite(value) == 0) {
            return ZERO;
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        BigInteger significand = BigInteger.valueOf((long) (value / FloatFormat.powerOfTwo(exponent)));
        int scale = Math.max(-exponent - significand.getLowestSetBit(), 0);
        return new BigDecimal(significand.shiftLeft(exponent + scale).multiply(BigInteger.valueOf(5).pow(scale)), scale);
    }

    /** Scales are computed in doubles, which cannot wrap. That of a zero may be clamped. */
    static BigDecimal of(BigInteger unscaled, double scale) {
        return new BigDecimal(unscaled, unscaled.signum() == 0 ? (int) scale : checkScale(scale));
    }

    static int checkScale(double scale) {
        if (scale > Integer.MAX_VALUE || scale < Integer.MIN_VALUE) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return (int) scale;
    }

    static BigDecimal rounded(BigInteger unscaled, double scale, MathContext context) {
        int excess = context.getPrecision() == 0 ? 0 : Tens.count(unscaled) - context.getPrecision();
        if (excess <= 0) {
            return of(unscaled, scale);
        }
        // Rounding up may give one digit too many again.
        return rounded(Tens.drop(unscaled, excess, context.getRoundingMode()), scale - excess, context);
    }

    public int signum() {
        return unscaled.signum();
    }

    public int scale() {
        return scale;
    }

    public int precision() {
        return Tens.count(unscaled);
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public BigDecimal ulp() {
        return new BigDecimal(BigInteger.ONE, scale);
    }

    /** How many digits stand before the point, or minus the zeros that follow it. */
    private double magnitude() {
        return (double) precision() - scale;
    }

    private BigInteger alignedWith(BigDecimal other) {
        return Tens.append(unscaled, (double) other.scale - scale);
    }

    public BigDecimal add(BigDecimal other) {
        return new BigDecimal(alignedWith(other).add(other.alignedWith(this)), Math.max(scale, other.scale));
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        if (context.getPrecision() == 0) {
            return add(other);
        }
        return condensedBeside(other, context).add(other.condensedBeside(this, context)).round(context);
    }

    /** Replaces an addend that lies wholly below the digits which matter, so that no huge sum is formed. */
    private BigDecimal condensedBeside(BigDecimal other, MathContext context) {
        double limit = Math.max(other.scale, context.getPrecision() - other.magnitude()) + 3;
        return other.signum() != 0 && -magnitude() > limit ? of(BigInteger.valueOf(signum()), limit) : this;
    }

    public BigDecimal subtract(BigDecimal other) {
        return new BigDecimal(alignedWith(other).subtract(other.alignedWith(this)), Math.max(scale, other.scale));
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return add(other.negate(), context);
    }

    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (double) scale + other.scale);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    public BigDecimal divide(BigDecimal divisor) {
        return divide(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        return DecimalQuotients.divide(this, divisor, context);
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, scale, modeNumbered(mode));
    }

    public BigDecimal divide(BigDecimal divisor, int scale, RoundingMode mode) {
        return DecimalQuotients.toScale(this, divisor, scale, Objects.requireNonNull(mode));
    }

    public BigDecimal divide(BigDecimal divisor, int scale, int mode) {
        return divide(divisor, scale, modeNumbered(mode));
    }

    private static RoundingMode modeNumbered(int mode) {
        if (mode < ROUND_UP || mode > ROUND_UNNECESSARY) {
            throw new IllegalArgumentException("Invalid rounding mode");
        }
        return RoundingMode.valueOf(mode);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        return divideToIntegralValue(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
        return DecimalQuotients.integral(this, divisor, context);
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigDecimal remainder(BigDecimal divisor, MathContext context) {
        return divideAndRemainder(divisor, context)[1];
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        return divideAndRemainder(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
        BigDecimal quotient = divideToIntegralValue(divisor, context);
        return new BigDecimal[] {quotient, subtract(quotient.multiply(divisor))};
    }

    public BigDecimal sqrt(MathContext context) {
        return DecimalQuotients.squareRoot(this, context);
    }

    public BigDecimal pow(int exponent) {
        if (exponent < 0 || exponent > MAX_POWER) {
            throw new ArithmeticException("Invalid operation");
        }
        int resultScale = of(unscaled, (double) scale * exponent).scale;
        return new BigDecimal(unscaled.pow(exponent), resultScale);
    }

    /** By the algorithm of ANSI X3.274, whose roundings show in the result. */
    public BigDecimal pow(int exponent, MathContext context) {
        if (context.getPrecision() == 0) {
            return pow(exponent);
        }
        int count = Math.abs(exponent);
        int exponentDigits = Integer.toString(count).length();
        if (exponent < -MAX_POWER || exponent > MAX_POWER || exponentDigits > context.getPrecision()) {
            throw new ArithmeticException("Invalid operation");
        }
        MathContext working = new MathContext(context.getPrecision() + exponentDigits + 1, context.getRoundingMode());
        BigDecimal power = ONE;
        for (int bit = Integer.highestOneBit(count); bit > 0; bit /= 2) {
            power = power.multiply(power, working);
            if ((count & bit) != 0) {
                power = power.multiply(this, working);
            }
        }
        return (exponent < 0 ? ONE.divide(power, working) : power).round(context);
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal abs(MathContext context) {
        return abs().round(context);
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal negate(MathContext context) {
        return negate().round(context);
    }

    public BigDecimal plus() {
        return this;
    }

    public BigDecimal plus(MathContext context) {
        return round(context);
    }

    public BigDecimal round(MathContext context) {
        return rounded(unscaled, scale, context);
    }

    public BigDecimal setScale(int newScale) {
        return setScale(newScale, RoundingMode.UNNECESSARY);
    }

    public BigDecimal setScale(int newScale, int mode) {
        return setScale(newScale, modeNumbered(mode));
    }

    public BigDecimal setScale(int newScale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        double added = (double) newScale - scale;
        if (added == 0) {
            return this;
        }
        return new BigDecimal(added > 0 ? Tens.append(unscaled, added) : Tens.drop(unscaled, -added, mode), newScale);
    }

    public BigDecimal movePointLeft(int places) {
        return withPointAt((double) scale + places);
    }

    public BigDecimal movePointRight(int places) {
        return withPointAt((double) scale - places);
    }

    private BigDecimal withPointAt(double newScale) {
        BigDecimal moved = of(unscaled, newScale);
        return moved.scale < 0 ? moved.setScale(0) : moved;
    }

    public BigDecimal scaleByPowerOfTen(int exponent) {
        return of(unscaled, (double) scale - exponent);
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : Tens.strip(unscaled, scale, Double.NEGATIVE_INFINITY);
    }

    @Override
    public int compareTo(BigDecimal other) {
        if (scale == other.scale || signum() != other.signum() || signum() == 0) {
            return unscaled.compareTo(other.unscaled);
        }
        double lead = magnitude() - other.magnitude();
        if (lead != 0) {
            return lead > 0 ? signum() : -signum();
        }
        return alignedWith(other).compareTo(other.alignedWith(this));
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigDecimal that && scale == that.scale && unscaled.equals(that.unscaled);
    }

    @Override
    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    @Override
    public String toString() {
        return DecimalText.scientific(this, false);
    }

    public String toEngineeringString() {
        return DecimalText.scientific(this, true);
    }

    public String toPlainString() {
        return DecimalText.plain(this);
    }

    public BigInteger toBigInteger() {
        return setScale(0, RoundingMode.DOWN).unscaled;
    }

    public BigInteger toBigIntegerExact() {
        return setScale(0).unscaled;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        // Ten to the 64th is a multiple of 2^64.
        return scale <= -Long.SIZE ? 0 : toBigInteger().longValue();
    }

    @Override
    public float floatValue() {
        return (float) nearest(true);
    }

    @Override
    public double doubleValue() {
        return nearest(false);
    }

    private double nearest(boolean toFloat) {
        return signum() * Decimals.round(DecimalText.digits(this), -(double) scale, toFloat);
    }

    public long longValueExact() {
        return exactValue(Long.SIZE);
    }

    public int intValueExact() {
        return (int) exactValue(Integer.SIZE);
    }

    public short shortValueExact() {
        return (short) exactValue(Short.SIZE);
    }

    public byte byteValueExact() {
        return (byte) exactValue(Byte.SIZE);
    }

    private long exactValue(int size) {
        BigInteger whole = signum() != 0 && magnitude() > 19 ? null : toBigIntegerExact();
        if (whole == null || whole.bitLength() >= size) {
            throw new ArithmeticException("Overflow");
        }
        return whole.longValue();
    }
}
