package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;

public final class Year implements Temporal, TemporalAdjuster, Comparable<Year>, Serializable {
    public static final int MIN_VALUE = -999_999_999;
    public static final int MAX_VALUE = 999_999_999;

    private final LocalDate firstDay;

    private Year(LocalDate firstDay) {
        this.firstDay = firstDay;
    }

    public static Year now() {
        return now(Clock.systemDefaultZone());
    }

    public static Year now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static Year now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static Year of(int year) {
        return new Year(LocalDate.of(year, 1, 1));
    }

    public static Year from(TemporalAccessor temporal) {
        return Fields.obtain("Year", temporal, given -> of(given.get(ChronoField.YEAR)));
    }

    public static boolean isLeap(long year) {
        return Gregorian.isLeap((int) (year % 400));
    }

    public int getValue() {
        return firstDay.getYear();
    }

    public boolean isLeap() {
        return firstDay.isLeapYear();
    }

    public int length() {
        return firstDay.lengthOfYear();
    }

    public LocalDate atDay(int dayOfYear) {
        return firstDay.withDayOfYear(dayOfYear);
    }

    public YearMonth atMonth(Month month) {
        return YearMonth.of(getValue(), month);
    }

    public YearMonth atMonth(int month) {
        return YearMonth.of(getValue(), month);
    }

    public static Year parse(CharSequence text) {
        return parse(text, new DateTimeFormatterBuilder().parseLenient().appendValue(ChronoField.YEAR, 1, 10,
                SignStyle.NORMAL).toFormatter());
    }

    public static Year parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, Year::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isDateBased() && isSupported(field.getBaseUnit())
                : Fields.supportsOther(this, field);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit known ? known.isDateBased() && known.compareTo(ChronoUnit.YEARS) >= 0
                : unit != null && unit.isSupportedBy(this);
    }

    public ValueRange range(TemporalField field) {
        return field == ChronoField.YEAR_OF_ERA ? firstDay.range(field) : Temporal.super.range(field);
    }

    public long getLong(TemporalField field) {
        return field instanceof ChronoField && isSupported(field) ? firstDay.getLong(field)
                : Fields.getOther(this, field);
    }

    public <R> R query(TemporalQuery<R> query) {
        return Fields.query(this, query, ChronoUnit.YEARS, null);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.YEAR, getLong(ChronoField.YEAR));
    }

    public Year with(TemporalField field, long value) {
        return field instanceof ChronoField && isSupported(field) ? new Year(firstDay.with(field, value))
                : Fields.withOther(this, field, value);
    }

    public Year with(TemporalAdjuster adjuster) {
        return (Year) adjuster.adjustInto(this);
    }

    public Year plus(TemporalAmount amount) {
        return (Year) amount.addTo(this);
    }

    public Year minus(TemporalAmount amount) {
        return (Year) amount.subtractFrom(this);
    }

    public Year minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public Year plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? new Year(firstDay.plus(amount, supported(unit))) : unit.addTo(this, amount);
    }

    public Year plusYears(long years) {
        return plus(years, ChronoUnit.YEARS);
    }

    public Year minusYears(long years) {
        return minus(years, ChronoUnit.YEARS);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        Year end = from(endExclusive);
        return unit instanceof ChronoUnit ? firstDay.until(end.firstDay, supported(unit)) : unit.between(this, end);
    }

    private TemporalUnit supported(TemporalUnit unit) {
        if (!isSupported(unit)) {
            throw Fields.unsupported(unit);
        }
        return unit;
    }

    public int compareTo(Year other) {
        return firstDay.compareTo(other.firstDay);
    }

    public boolean isAfter(Year other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Year other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Year that && firstDay.equals(that.firstDay);
    }

    @Override
    public int hashCode() {
        return getValue();
    }

    @Override
    public String toString() {
        return "" + getValue();
    }
}
