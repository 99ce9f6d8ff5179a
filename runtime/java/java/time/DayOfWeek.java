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

public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY;

    private static final DayOfWeek[] ALL = values();

    public static DayOfWeek of(int value) {
        if (value < 1 || value > 7) {
            throw new DateTimeException("Invalid value for DayOfWeek: " + value);
        }
        return ALL[value - 1];
    }

    public static DayOfWeek from(TemporalAccessor temporal) {
        return Fields.obtain("DayOfWeek", temporal, given -> of(given.get(ChronoField.DAY_OF_WEEK)));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return DateNames.of(this, ChronoField.DAY_OF_WEEK, style, locale);
    }

    public DayOfWeek plus(long days) {
        return ALL[(ordinal() + Math.floorMod(days, 7)) % 7];
    }

    public DayOfWeek minus(long days) {
        return plus(-(days % 7));
    }

    public boolean isSupported(TemporalField field) {
        return field == ChronoField.DAY_OF_WEEK || Fields.supportsOther(this, field);
    }

    public long getLong(TemporalField field) {
        return field == ChronoField.DAY_OF_WEEK ? getValue() : Fields.getOther(this, field);
    }

    public <R> R query(TemporalQuery<R> query) {
        return Fields.query(this, query, ChronoUnit.DAYS, null);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.DAY_OF_WEEK, getValue());
    }
}
