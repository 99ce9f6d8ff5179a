package java.text;

import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import moonbean.internal.format.DatePatterns;

public abstract class DateFormat extends Format {
    public static final int FULL = 0;
    public static final int LONG = 1;
    public static final int MEDIUM = 2;
    public static final int SHORT = 3;
    public static final int DEFAULT = MEDIUM;

    private TimeZone zone = TimeZone.getDefault();
    private boolean isLenient = true;

    protected DateFormat() {
    }

    public static final DateFormat getInstance() {
        return getDateTimeInstance(SHORT, SHORT);
    }

    public static final DateFormat getDateInstance() {
        return getDateInstance(DEFAULT);
    }

    public static final DateFormat getDateInstance(int style) {
        return getDateInstance(style, Locale.getDefault());
    }

    public static final DateFormat getDateInstance(int style, Locale locale) {
        return new SimpleDateFormat(DatePatterns.date(style, locale), locale);
    }

    public static final DateFormat getTimeInstance() {
        return getTimeInstance(DEFAULT);
    }

    public static final DateFormat getTimeInstance(int style) {
        return getTimeInstance(style, Locale.getDefault());
    }

    public static final DateFormat getTimeInstance(int style, Locale locale) {
        return new SimpleDateFormat(DatePatterns.time(style, locale), locale);
    }

    public static final DateFormat getDateTimeInstance() {
        return getDateTimeInstance(DEFAULT, DEFAULT);
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
        return getDateTimeInstance(dateStyle, timeStyle, Locale.getDefault());
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
        return new SimpleDateFormat(DatePatterns.both(dateStyle, timeStyle, locale), locale);
    }

    public abstract StringBuffer format(Date date, StringBuffer target, FieldPosition position);

    public abstract Date parse(String text, ParsePosition position);

    public final String format(Date date) {
        return format(date, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public final StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
        if (!(value instanceof Date) && !(value instanceof Number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Date");
        }
        return format(value instanceof Date date ? date : new Date(((Number) value).longValue()), target, position);
    }

    public Date parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Date date = parse(text, position);
        if (position.getIndex() == 0) {
            throw new ParseException("Unparseable date: \"" + text + "\"", position.getErrorIndex());
        }
        return date;
    }

    public Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public void setTimeZone(TimeZone zone) {
        this.zone = zone;
    }

    public boolean isLenient() {
        return isLenient;
    }

    public void setLenient(boolean lenient) {
        isLenient = lenient;
    }
}
