package java.math;

import java.io.Serializable;
import java.util.Objects;

/** A number of significant digits, where 0 is unlimited, and a way of rounding to them. */
public final class MathContext implements Serializable {
    public static final MathContext UNLIMITED = new MathContext(0, RoundingMode.HALF_UP);
    public static final MathContext DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

    private final int precision;
    private final RoundingMode roundingMode;

    public MathContext(int precision) {
        this(precision, RoundingMode.HALF_UP);
    }

    public MathContext(int precision, RoundingMode roundingMode) {
        this.precision = checkPrecision(precision);
        this.roundingMode = Objects.requireNonNull(roundingMode, "null RoundingMode");
    }

    public MathContext(String text) {
        int space = Objects.requireNonNull(text, "null String").indexOf(' ');
        if (!text.startsWith("precision=") || !text.startsWith(" roundingMode=", space)) {
            throw new IllegalArgumentException("bad string format");
        }
        int digits;
        try {
            digits = Integer.parseInt(text.substring("precision=".length(), space));
            roundingMode = RoundingMode.valueOf(text.substring(space + " roundingMode=".length()));
        } catch (IllegalArgumentException badPart) {
            throw new IllegalArgumentException("bad string format");
        }
        precision = checkPrecision(digits);
    }

    private static int checkPrecision(int precision) {
        if (precision < 0) {
            throw new IllegalArgumentException("Digits < 0");
        }
        return precision;
    }

    public int getPrecision() {
        return precision;
    }

    public RoundingMode getRoundingMode() {
        return roundingMode;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MathContext that && precision == that.precision && roundingMode == that.roundingMode;
    }

    @Override
    public int hashCode() {
        return precision + roundingMode.hashCode() * 59;
    }

    @Override
    public String toString() {
        return "precision=" + precision + " roundingMode=" + roundingMode;
    }
}
