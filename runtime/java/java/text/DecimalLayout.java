package java.text;

import java.math.BigDecimal;

/** Lays out the digits of a rounded magnitude for a {@link DecimalFormat}. */
final class DecimalLayout {
    private final DecimalFormat format;
    private final StringBuffer target;
    private final FieldPosition position;
    /** With no zero at either end, so empty for zero. */
    private final String digits;
    /** How many digits stand before the point. */
    private final int point;

    DecimalLayout(DecimalFormat format, BigDecimal magnitude, StringBuffer target, FieldPosition position) {
        BigDecimal bare = magnitude.stripTrailingZeros();
        this.format = format;
        this.target = target;
        this.position = position;
        digits = bare.signum() == 0 ? "" : bare.unscaledValue().toString();
        point = digits.length() - bare.scale();
    }

    void append() {
        if (format.exponentDigits > 0) {
            appendScientific();
        } else {
            appendFixed();
        }
    }

    private void appendFixed() {
        int wholeCount = Math.min(Math.max(point, format.minimumIntegerDigits), format.maximumIntegerDigits);
        String fraction = slice(point, Math.max(digits.length(), point + format.minimumFractionDigits));
        String whole = wholeCount == 0 && fraction.isEmpty() ? "0" : slice(point - wholeCount, point);
        if (format.groupingUsed && format.groupingSize > 0) {
            for (int end = whole.length() - format.groupingSize; end > 0; end -= format.groupingSize) {
                whole = whole.substring(0, end) + format.symbols.getGroupingSeparator() + whole.substring(end);
            }
        }
        appendParts(whole, fraction);
    }

    private void appendScientific() {
        int period = format.maximumIntegerDigits;
        boolean isEngineering = period > 1 && period > format.minimumIntegerDigits;
        int wholeCount = format.minimumIntegerDigits;
        if (isEngineering) {
            wholeCount = digits.isEmpty() ? 1 : Math.floorMod(point - 1, period) + 1;
        }
        int exponent = digits.isEmpty() ? 0 : point - wholeCount;
        int shown = Math.max(digits.length(), format.minimumIntegerDigits + format.minimumFractionDigits);
        String power = "" + Math.abs(exponent);
        appendParts(slice(0, wholeCount), slice(wholeCount, shown));
        target.append(format.symbols.getExponentSeparator() + (exponent < 0 ? "" + format.symbols.getMinusSign() : "")
                + "0".repeat(Math.max(0, format.exponentDigits - power.length())) + power);
    }

    private void appendParts(String whole, String fraction) {
        DecimalFormat.appendField(NumberFormat.INTEGER_FIELD, whole, target, position);
        if (!fraction.isEmpty() || format.separatorAlwaysShown) {
            target.append(format.symbols.getDecimalSeparator());
        }
        DecimalFormat.appendField(NumberFormat.FRACTION_FIELD, fraction, target, position);
    }

    /** There are zeros on both sides of the digits. */
    private String slice(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int index = from; index < to; index++) {
            text.append(index >= 0 && index < digits.length() ? digits.charAt(index) : '0');
        }
        return text.toString();
    }
}
