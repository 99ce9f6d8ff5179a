package java.text;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

public abstract class NumberFormat extends Format {
    public static final int INTEGER_FIELD = 0;
    public static final int FRACTION_FIELD = 1;

    int minimumIntegerDigits = 1;
    int maximumIntegerDigits = Integer.MAX_VALUE;
    int minimumFractionDigits;
    int maximumFractionDigits = 3;
    boolean groupingUsed = true;
    boolean parseIntegerOnly;

    protected NumberFormat() {
    }

    public static final NumberFormat getInstance() {
        return getNumberInstance();
    }

    public static NumberFormat getInstance(Locale locale) {
        return getNumberInstance(locale);
    }

    public static final NumberFormat getNumberInstance() {
        return new DecimalFormat();
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return new DecimalFormat("#,##0.###", new DecimalFormatSymbols(locale));
    }

    public static final NumberFormat getIntegerInstance() {
        return getIntegerInstance(Locale.getDefault());
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = new DecimalFormat("#,##0", new DecimalFormatSymbols(locale));
        format.parseIntegerOnly = true;
        return format;
    }

    public static final NumberFormat getPercentInstance() {
        return getPercentInstance(Locale.getDefault());
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        String gap = switch (locale.toString()) {
            case "de", "de_DE", "es", "es_ES", "fr", "fr_FR", "fr_CA", "ru", "ru_RU" -> "\u00A0";
            default -> "";
        };
        String pattern = locale.getLanguage().equals("tr") ? "%#,##0" : "#,##0" + gap + "%";
        return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
    }

    public final String format(double number) {
        return format(number, new StringBuffer(), new FieldPosition(INTEGER_FIELD)).toString();
    }

    public final String format(long number) {
        return format(number, new StringBuffer(), new FieldPosition(INTEGER_FIELD)).toString();
    }

    public abstract StringBuffer format(double number, StringBuffer target, FieldPosition position);

    public abstract StringBuffer format(long number, StringBuffer target, FieldPosition position);

    @Override
    public StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
        if (!(value instanceof Number number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        return isLong(number) ? format(number.longValue(), target, position)
                : format(number.doubleValue(), target, position);
    }

    static boolean isLong(Object value) {
        return value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte
                || value instanceof AtomicInteger || value instanceof AtomicLong
                || value instanceof BigInteger whole && whole.bitLength() < 64;
    }

    public abstract Number parse(String text, ParsePosition position);

    public Number parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Number number = parse(text, position);
        if (position.getIndex() == 0) {
            throw new ParseException("Unparseable number: \"" + text + "\"", position.getErrorIndex());
        }
        return number;
    }

    @Override
    public final Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public boolean isParseIntegerOnly() {
        return parseIntegerOnly;
    }

    public void setParseIntegerOnly(boolean value) {
        parseIntegerOnly = value;
    }

    public boolean isGroupingUsed() {
        return groupingUsed;
    }

    public void setGroupingUsed(boolean value) {
        groupingUsed = value;
    }

    public int getMinimumIntegerDigits() {
        return minimumIntegerDigits;
    }

    public void setMinimumIntegerDigits(int count) {
        minimumIntegerDigits = Math.max(0, count);
        maximumIntegerDigits = Math.max(maximumIntegerDigits, minimumIntegerDigits);
    }

    public int getMaximumIntegerDigits() {
        return maximumIntegerDigits;
    }

    public void setMaximumIntegerDigits(int count) {
        maximumIntegerDigits = Math.max(0, count);
        minimumIntegerDigits = Math.min(minimumIntegerDigits, maximumIntegerDigits);
    }

    public int getMinimumFractionDigits() {
        return minimumFractionDigits;
    }

    public void setMinimumFractionDigits(int count) {
        minimumFractionDigits = Math.max(0, count);
        maximumFractionDigits = Math.max(maximumFractionDigits, minimumFractionDigits);
    }

    public int getMaximumFractionDigits() {
        return maximumFractionDigits;
    }

    public void setMaximumFractionDigits(int count) {
        maximumFractionDigits = Math.max(0, count);
        minimumFractionDigits = Math.min(minimumFractionDigits, maximumFractionDigits);
    }

    public RoundingMode getRoundingMode() {
        throw new UnsupportedOperationException();
    }

    public void setRoundingMode(RoundingMode mode) {
        throw new UnsupportedOperationException();
    }
}
