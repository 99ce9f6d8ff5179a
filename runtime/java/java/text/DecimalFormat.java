package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;

public class DecimalFormat extends NumberFormat {
    /** In an affix, this stands for the symbols' minus sign, which may change after the pattern is read. */
    static final char MINUS = '\uFFFF';

    DecimalFormatSymbols symbols;
    String positivePrefix;
    String positiveSuffix;
    String negativePrefix;
    String negativeSuffix;
    int multiplier;
    int groupingSize;
    /** Zero when there is no exponent. */
    int exponentDigits;
    boolean separatorAlwaysShown;
    boolean parseBigDecimal;
    private RoundingMode roundingMode = RoundingMode.HALF_EVEN;

    public DecimalFormat() {
        this("#,##0.###");
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols());
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        DecimalPattern.apply(pattern, this);
    }

    public void applyPattern(String pattern) {
        DecimalPattern.apply(pattern, this);
    }

    @Override
    public final StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
        if (value instanceof BigDecimal decimal) {
            return formatExact(decimal, target, position);
        }
        if (value instanceof BigInteger whole && !isLong(whole)) {
            return formatExact(new BigDecimal(whole), target, position);
        }
        return super.format(value, target, position);
    }

    @Override
    public StringBuffer format(long number, StringBuffer target, FieldPosition position) {
        return formatExact(BigDecimal.valueOf(number), target, position);
    }

    private StringBuffer formatExact(BigDecimal number, StringBuffer target, FieldPosition position) {
        BigDecimal scaled = number.multiply(BigDecimal.valueOf(multiplier));
        return appendDigits(scaled.signum() < 0, round(scaled, roundingMode), target, position);
    }

    @Override
    public StringBuffer format(double number, StringBuffer target, FieldPosition position) {
        if (Double.isNaN(number)) {
            return appendSymbol(symbols.getNaN(), target, position);
        }
        double scaled = number * multiplier;
        boolean negative = scaled < 0 || 1 / scaled < 0;
        if (Double.isInfinite(scaled)) {
            target.append(prefix(negative));
            return appendSymbol(symbols.getInfinity(), target, position).append(suffix(negative));
        }
        // The shortest decimal stands for the number, but the exact value decides which way it rounds.
        BigDecimal shortest = printed(scaled).stripTrailingZeros();
        boolean fits = exponentDigits > 0
                ? shortest.precision() <= significantDigits()
                : shortest.scale() <= maximumFractionDigits;
        // On the JVM, a tie in a whole number rounds up in each of the half modes.
        boolean isHalf = roundingMode == RoundingMode.HALF_EVEN || roundingMode == RoundingMode.HALF_DOWN;
        RoundingMode mode = isHalf && scaled == (long) scaled ? RoundingMode.HALF_UP : roundingMode;
        return appendDigits(negative, fits ? shortest : round(new BigDecimal(scaled), mode), target, position);
    }

    /** Of a large double that fits a long, the JVM shows more digits than {@code Double.toString} does. */
    private static BigDecimal printed(double number) {
        int exponent = Math.getExponent(number);
        if (exponent < 53 || exponent > 62) {
            return BigDecimal.valueOf(number);
        }
        return new BigDecimal(number).setScale(exponent < 58 ? 0 : exponent < 61 ? -1 : -2, RoundingMode.HALF_UP);
    }

    private int significantDigits() {
        return (int) Math.min((long) maximumIntegerDigits + maximumFractionDigits, Integer.MAX_VALUE);
    }

    private BigDecimal round(BigDecimal number, RoundingMode mode) {
        if (exponentDigits > 0) {
            return number.round(new MathContext(significantDigits(), mode));
        }
        // The JVM drops a number that is far below the last place, whatever the mode.
        if (number.scale() - number.precision() > maximumFractionDigits) {
            return BigDecimal.ZERO;
        }
        return number.scale() > maximumFractionDigits ? number.setScale(maximumFractionDigits, mode) : number;
    }

    private StringBuffer appendDigits(boolean negative, BigDecimal rounded, StringBuffer target,
            FieldPosition position) {
        position.setBeginIndex(0);
        position.setEndIndex(0);
        target.append(prefix(negative));
        new DecimalLayout(this, rounded.abs(), target, position).append();
        return target.append(suffix(negative));
    }

    /** NaN and infinity count as the integer part. */
    private static StringBuffer appendSymbol(String symbol, StringBuffer target, FieldPosition position) {
        position.setBeginIndex(0);
        position.setEndIndex(0);
        return appendField(INTEGER_FIELD, symbol, target, position);
    }

    static StringBuffer appendField(int field, String text, StringBuffer target, FieldPosition position) {
        if (position.getField() == field) {
            position.setBeginIndex(target.length());
            position.setEndIndex(target.length() + text.length());
        }
        return target.append(text);
    }

    private String prefix(boolean negative) {
        return expand(negative ? negativePrefix : positivePrefix);
    }

    private String suffix(boolean negative) {
        return expand(negative ? negativeSuffix : positiveSuffix);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        return new DecimalReader(this, text).read(position);
    }

    private String expand(String affix) {
        return affix.replace(MINUS, symbols.getMinusSign());
    }

    public String getPositivePrefix() {
        return expand(positivePrefix);
    }

    public void setPositivePrefix(String value) {
        positivePrefix = value;
    }

    public String getPositiveSuffix() {
        return expand(positiveSuffix);
    }

    public void setPositiveSuffix(String value) {
        positiveSuffix = value;
    }

    public String getNegativePrefix() {
        return expand(negativePrefix);
    }

    public void setNegativePrefix(String value) {
        negativePrefix = value;
    }

    public String getNegativeSuffix() {
        return expand(negativeSuffix);
    }

    public void setNegativeSuffix(String value) {
        negativeSuffix = value;
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() {
        return (DecimalFormatSymbols) symbols.clone();
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols value) {
        symbols = (DecimalFormatSymbols) value.clone();
    }

    public int getGroupingSize() {
        return groupingSize;
    }

    public void setGroupingSize(int value) {
        if (value < 0 || value > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("newValue is out of valid range. value: " + value);
        }
        groupingSize = value;
    }

    public int getMultiplier() {
        return multiplier;
    }

    public void setMultiplier(int value) {
        multiplier = value;
    }

    public boolean isDecimalSeparatorAlwaysShown() {
        return separatorAlwaysShown;
    }

    public void setDecimalSeparatorAlwaysShown(boolean value) {
        separatorAlwaysShown = value;
    }

    public boolean isParseBigDecimal() {
        return parseBigDecimal;
    }

    public void setParseBigDecimal(boolean value) {
        parseBigDecimal = value;
    }

    @Override
    public RoundingMode getRoundingMode() {
        return roundingMode;
    }

    @Override
    public void setRoundingMode(RoundingMode mode) {
        roundingMode = Objects.requireNonNull(mode);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DecimalFormat that && state().equals(that.state());
    }

    @Override
    public int hashCode() {
        return state().hashCode();
    }

    private String state() {
        return prefix(false) + "#" + suffix(false) + ";" + prefix(true) + "#" + suffix(true)
                + symbols.state() + roundingMode + multiplier
                + " " + groupingSize + " " + exponentDigits + " " + minimumIntegerDigits + " " + maximumIntegerDigits
                + " " + minimumFractionDigits + " " + maximumFractionDigits + groupingUsed + separatorAlwaysShown
                + parseIntegerOnly + parseBigDecimal;
    }
}
