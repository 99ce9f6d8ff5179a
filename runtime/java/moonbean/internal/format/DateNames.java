package moonbean.internal.format;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.Locale;
import moonbean.internal.Bytes;

/** The English words and the small pieces of text that the formats of dates share. */
public final class DateNames {
    private DateNames() {
    }

    /** The names of a field's values in order, or null for a field that has none. */
    public static String[] all(TemporalField field, TextStyle style, Locale locale) {
        boolean isRoot = locale.equals(Locale.ROOT);
        if (!isRoot && !locale.equals(Locale.US) && !locale.equals(Locale.ENGLISH)) {
            throw new UnsupportedOperationException("There are no names of dates for the locale " + locale);
        }
        boolean isNarrow = style.asNormal() == TextStyle.NARROW;
        boolean isFull = style.asNormal() == TextStyle.FULL && !isRoot;
        if (field == ChronoField.ERA) {
            return (isRoot ? "BCE,CE" : isFull ? "Before Christ,Anno Domini" : isNarrow ? "B,A" : "BC,AD").split(",");
        }
        if (field == ChronoField.AMPM_OF_DAY) {
            return (isNarrow && !isRoot ? "a,p" : "AM,PM").split(",");
        }
        if (field != ChronoField.DAY_OF_WEEK && (field != ChronoField.MONTH_OF_YEAR || isRoot && isNarrow)) {
            return null;
        }
        Enum<?>[] constants = field == ChronoField.DAY_OF_WEEK ? DayOfWeek.values() : Month.values();
        String[] names = new String[constants.length];
        for (int index = 0; index < names.length; index++) {
            String name = constants[index].name();
            names[index] = name.charAt(0) + Bytes.lower(name.substring(1, isFull ? name.length() : isNarrow ? 1 : 3));
        }
        return names;
    }

    public static String of(TemporalAccessor temporal, TemporalField field, TextStyle style, Locale locale) {
        long value = temporal.getLong(field);
        String[] names = all(field, style, locale);
        return names == null ? "" + value : names[(int) (value - field.range().getMinimum())];
    }

    /** Hours and minutes, with a sign. */
    public static String offset(int seconds, String separator) {
        return (seconds < 0 ? "-" : "+") + padded(Math.abs(seconds) / 3_600, 2) + separator
                + padded(Math.abs(seconds) / 60 % 60, 2);
    }

    public static String padded(int value, int width) {
        String digits = "" + value;
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
