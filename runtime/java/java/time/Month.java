package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import moonbean.internal.format.DateNames;

public enum Month implements TemporalAccessor, TemporalAdjuster {
    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER;

    private static final Month[] ALL = values();

    public static Month of(int value) {
        if (value < 1 || value > 12) {
            throw new DateTimeException("Invalid value for MonthOfYear: " + value);
        }
        return ALL[value - 1];
    }

    public static Month from(TemporalAccessor temporal) {
        return Fields.obtain("Month", temporal, given -> of(given.get(ChronoField.MONTH_OF_YEAR)));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return DateNames.of(this, ChronoField.MONTH_OF_YEAR, style, locale);
    }

    public Month plus(long months) {
        return ALL[(ordinal() + Math.floorMod(months, 12)) % 12];
    }

    public Month minus(long months) {
        return plus(-(months % 12));
    }

    public int length(boolean isLeap) {
        return Gregorian.lengthOfMonth(getValue(), isLeap);
    }

    public int minLength() {
        return length(false);
    }

    public int maxLength() {
        return length(true);
    }

    public int firstDayOfYear(boolean isLeap) {
        return Gregorian.daysBefore(getValue(), isLeap) + 1;
    }

    public Month firstMonthOfQuarter() {
        return ALL[ordinal() - ordinal() % 3];
    }

    public boolean isSupported(TemporalField field) {
        return field == ChronoField.MONTH_OF_YEAR || Fields.supportsOther(this, field);
    }

    public long getLong(TemporalField field) {
        return field == ChronoField.MONTH_OF_YEAR ? getValue() : Fields.getOther(this, field);
    }

    public <R> R query(TemporalQuery<R> query) {
        return Fields.query(this, query, ChronoUnit.MONTHS, null);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.MONTH_OF_YEAR, getValue());
    }
}
