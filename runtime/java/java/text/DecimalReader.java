package java.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Reads a number from a text for a {@link DecimalFormat}. */
final class DecimalReader {
    private final DecimalFormat format;
    private final DecimalFormatSymbols symbols;
    private final String text;
    private int position;
    /** Where the decimal separator is, or -1. */
    private int point = -1;

    DecimalReader(DecimalFormat format, String text) {
        this.format = format;
        this.symbols = format.symbols;
        this.text = text;
    }

    /** Moves the index past the number. When there is none, it sets the error index and returns null. */
    Number read(ParsePosition progress) {
        position = progress.getIndex();
        if (skip(symbols.getNaN())) {
            progress.setIndex(position);
            return Double.NaN;
        }
        int positive = widthOf(format.getPositivePrefix());
        int negative = widthOf(format.getNegativePrefix());
        if (positive < 0 && negative < 0) {
            progress.setErrorIndex(position);
            return null;
        }
        position += Math.max(positive, negative);
        boolean isInfinite = skip(symbols.getInfinity());
        BigDecimal magnitude = isInfinite ? BigDecimal.ONE : readMagnitude();
        int positiveEnd = positive < negative ? -1 : widthOf(format.getPositiveSuffix());
        int negativeEnd = negative < positive ? -1 : widthOf(format.getNegativeSuffix());
        if (magnitude == null || positiveEnd == negativeEnd) {
            progress.setErrorIndex(magnitude == null ? progress.getIndex() : position);
            return null;
        }
        int end = position + Math.max(positiveEnd, negativeEnd);
        progress.setIndex(format.parseIntegerOnly && point >= 0 ? point : end);
        boolean isNegative = negativeEnd > positiveEnd;
        if (isInfinite) {
            return isNegative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (isNegative && magnitude.signum() == 0 && !format.parseBigDecimal && !format.parseIntegerOnly) {
            return -0.0;
        }
        return narrow(isNegative ? magnitude.negate() : magnitude);
    }

    /** The length of the affix if it comes next, and otherwise -1. */
    private int widthOf(String affix) {
        return text.startsWith(affix, position) ? affix.length() : -1;
    }

    private boolean skip(String symbol) {
        int width = widthOf(symbol);
        position += Math.max(width, 0);
        return width >= 0;
    }

    private String readDigits() {
        int start = position;
        while (position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9') {
            position++;
        }
        return text.substring(start, position);
    }

    private BigDecimal readMagnitude() {
        String whole = readDigits();
        int end = position;
        while (format.groupingUsed && skip("" + symbols.getGroupingSeparator())) {
            String group = readDigits();
            whole += group;
            end = group.isEmpty() ? end : position;
        }
        boolean hasPoint = skip("" + symbols.getDecimalSeparator());
        point = hasPoint ? position - 1 : -1;
        String fraction = hasPoint ? readDigits() : "";
        if (!hasPoint) {
            position = end;
        }
        if (whole.isEmpty() && (fraction.isEmpty() || format.parseIntegerOnly)) {
            return null;
        }
        String exponent = readExponent();
        return new BigDecimal(format.parseIntegerOnly && hasPoint ? whole : whole + "." + fraction + exponent);
    }

    private String readExponent() {
        int start = position;
        if (skip(symbols.getExponentSeparator())) {
            String sign = skip("" + symbols.getMinusSign()) ? "-" : "";
            String power = readDigits();
            if (!power.isEmpty()) {
                return "E" + sign + power;
            }
        }
        position = start;
        return "";
    }

    private Number narrow(BigDecimal number) {
        BigDecimal divisor = BigDecimal.valueOf(format.multiplier);
        if (format.parseBigDecimal) {
            return format.multiplier == 1 ? number : number.divide(divisor, MathContext.UNLIMITED);
        }
        double approximate = number.doubleValue();
        if (Math.abs(approximate) <= 0x1p63 && number.compareTo(BigDecimal.valueOf(number.longValue())) == 0
                && number.longValue() % format.multiplier == 0) {
            return number.longValue() / format.multiplier;
        }
        double quotient = approximate / format.multiplier;
        if (format.multiplier != 1 && (quotient == (long) quotient || format.parseIntegerOnly)) {
            return (long) quotient;
        }
        return quotient;
    }
}
