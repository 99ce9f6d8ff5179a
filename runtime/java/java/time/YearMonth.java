package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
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

public final class YearMonth implements Temporal, TemporalAdjuster, Comparable<YearMonth>, Serializable {
    private final LocalDate firstDay;

    private YearMonth(LocalDate firstDay) {
        this.firstDay = firstDay;
    }

    public static YearMonth now() {
        return now(Clock.systemDefaultZone());
    }

    public static YearMonth now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static YearMonth now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static YearMonth of(int year, Month month) {
        return of(year, month.getValue());
    }

    public static YearMonth of(int year, int month) {
        return new YearMonth(LocalDate.of(year, month, 1));
    }

    public static YearMonth from(TemporalAccessor temporal) {
        return Fields.obtain("YearMonth", temporal, given ->
                of(given.get(ChronoField.YEAR), given.get(ChronoField.MONTH_OF_YEAR)));
    }

    public int getYear() {
        return firstDay.getYear();
    }

    public int getMonthValue() {
        return firstDay.getMonthValue();
    }

    public Month getMonth() {
        return firstDay.getMonth();
    }

    public boolean isLeapYear() {
        return firstDay.isLeapYear();
    }

    public int lengthOfMonth() {
        return firstDay.lengthOfMonth();
    }

    public int lengthOfYear() {
        return firstDay.lengthOfYear();
    }

    public boolean isValidDay(int day) {
        return day >= 1 && day <= lengthOfMonth();
    }

    public LocalDate atDay(int day) {
        return firstDay.withDayOfMonth(day);
    }

    public LocalDate atEndOfMonth() {
        return atDay(lengthOfMonth());
    }

    public YearMonth withYear(int year) {
        return new YearMonth(firstDay.withYear(year));
    }

    public YearMonth withMonth(int month) {
        return new YearMonth(firstDay.withMonth(month));
    }

    public static YearMonth parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("uuuu-MM"));
    }

    public static YearMonth parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, YearMonth::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isDateBased() && isSupported(field.getBaseUnit())
                : Fields.supportsOther(this, field);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit known ? known.isDateBased() && known.compareTo(ChronoUnit.MONTHS) >= 0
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
        return Fields.query(this, query, ChronoUnit.MONTHS, null);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.PROLEPTIC_MONTH, getLong(ChronoField.PROLEPTIC_MONTH));
    }

    public YearMonth with(TemporalField field, long value) {
        return field instanceof ChronoField && isSupported(field) ? new YearMonth(firstDay.with(field, value))
                : Fields.withOther(this, field, value);
    }

    public YearMonth with(TemporalAdjuster adjuster) {
        return (YearMonth) adjuster.adjustInto(this);
    }

    public YearMonth plus(TemporalAmount amount) {
        return (YearMonth) amount.addTo(this);
    }

    public YearMonth minus(TemporalAmount amount) {
        return (YearMonth) amount.subtractFrom(this);
    }

    public YearMonth minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public YearMonth plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? new YearMonth(firstDay.plus(amount, supported(unit)))
                : unit.addTo(this, amount);
    }

    public YearMonth plusYears(long years) {
        return plus(years, ChronoUnit.YEARS);
    }

    public YearMonth plusMonths(long months) {
        return plus(months, ChronoUnit.MONTHS);
    }

    public YearMonth minusYears(long years) {
        return minus(years, ChronoUnit.YEARS);
    }

    public YearMonth minusMonths(long months) {
        return minus(months, ChronoUnit.MONTHS);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        YearMonth end = from(endExclusive);
        return unit instanceof ChronoUnit ? firstDay.until(end.firstDay, supported(unit)) : unit.between(this, end);
    }

    private TemporalUnit supported(TemporalUnit unit) {
        if (!isSupported(unit)) {
            throw Fields.unsupported(unit);
        }
        return unit;
    }

    public int compareTo(YearMonth other) {
        return firstDay.compareTo(other.firstDay);
    }

    public boolean isAfter(YearMonth other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(YearMonth other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof YearMonth that && firstDay.equals(that.firstDay);
    }

    @Override
    public int hashCode() {
        return getYear() ^ getMonthValue() << 27;
    }

    @Override
    public String toString() {
        return IsoText.month(getYear(), getMonthValue());
    }
}
