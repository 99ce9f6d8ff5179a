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
import java.util.Comparator;
import java.util.Objects;
import moonbean.internal.format.DateArgument;

public final class OffsetDateTime extends DateArgument implements Temporal, TemporalAdjuster,
        Comparable<OffsetDateTime>, Serializable, OnTimeLine {
    public static final OffsetDateTime MIN = new OffsetDateTime(LocalDateTime.MIN, ZoneOffset.MAX);
    public static final OffsetDateTime MAX = new OffsetDateTime(LocalDateTime.MAX, ZoneOffset.MIN);

    private final LocalDateTime local;
    private final ZoneOffset offset;

    private OffsetDateTime(LocalDateTime local, ZoneOffset offset) {
        this.local = local;
        this.offset = offset;
    }

    public static OffsetDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static OffsetDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static OffsetDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static OffsetDateTime of(LocalDateTime local, ZoneOffset offset) {
        return new OffsetDateTime(Objects.requireNonNull(local, "dateTime"), Objects.requireNonNull(offset, "offset"));
    }

    public static OffsetDateTime of(LocalDate date, LocalTime time, ZoneOffset offset) {
        return of(date.atTime(time), offset);
    }

    public static OffsetDateTime of(int year, int month, int day, int hour, int minute, int second, int nano,
            ZoneOffset offset) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), offset);
    }

    public static OffsetDateTime ofInstant(Instant instant, ZoneId zone) {
        return of(LocalDateTime.ofInstant(instant, zone), zone.offset());
    }

    public static OffsetDateTime from(TemporalAccessor temporal) {
        return Fields.obtain("OffsetDateTime", temporal, given -> given.isSupported(ChronoField.EPOCH_DAY)
                ? of(LocalDateTime.from(given), ZoneOffset.from(given))
                : ofInstant(Instant.from(given), ZoneOffset.from(given)));
    }

    public static OffsetDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }

    public static OffsetDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, OffsetDateTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public static Comparator<OffsetDateTime> timeLineOrder() {
        return (a, b) -> a.toInstant().compareTo(b.toInstant());
    }

    private OffsetDateTime at(LocalDateTime other) {
        return new OffsetDateTime(other, offset);
    }

    public ZoneOffset getOffset() {
        return offset;
    }

    public OffsetDateTime withOffsetSameLocal(ZoneOffset other) {
        return of(local, other);
    }

    public OffsetDateTime withOffsetSameInstant(ZoneOffset other) {
        return ofInstant(toInstant(), other);
    }

    public ZonedDateTime atZoneSameInstant(ZoneId zone) {
        return ZonedDateTime.ofInstant(toInstant(), zone);
    }

    public ZonedDateTime atZoneSimilarLocal(ZoneId zone) {
        return ZonedDateTime.of(local, zone);
    }

    public ZonedDateTime toZonedDateTime() {
        return ZonedDateTime.of(local, offset);
    }

    public <R> R query(TemporalQuery<R> query) {
        return Fields.query(this, query, ChronoUnit.NANOS, null);
    }

    public Temporal adjustInto(Temporal temporal) {
        return offset.adjustInto(local.adjustInto(temporal));
    }

    public OffsetDateTime with(TemporalAdjuster adjuster) {
        return (OffsetDateTime) adjuster.adjustInto(this);
    }

    public OffsetDateTime with(TemporalField field, long value) {
        if (field == ChronoField.INSTANT_SECONDS) {
            return ofInstant(Instant.ofEpochSecond(value, getNano()), offset);
        }
        if (field == ChronoField.OFFSET_SECONDS) {
            return of(local, ZoneOffset.ofTotalSeconds(ChronoField.OFFSET_SECONDS.checkValidIntValue(value)));
        }
        return field instanceof ChronoField ? at(local.with(field, value)) : field.adjustInto(this, value);
    }

    public int getYear() {
        return local.getYear();
    }

    public int getMonthValue() {
        return local.getMonthValue();
    }

    public Month getMonth() {
        return local.getMonth();
    }

    public int getDayOfMonth() {
        return local.getDayOfMonth();
    }

    public int getDayOfYear() {
        return local.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return local.getDayOfWeek();
    }

    public int getHour() {
        return local.getHour();
    }

    public int getMinute() {
        return local.getMinute();
    }

    public int getSecond() {
        return local.getSecond();
    }

    public int getNano() {
        return local.getNano();
    }

    public LocalDateTime toLocalDateTime() {
        return local;
    }

    public LocalDate toLocalDate() {
        return local.toLocalDate();
    }

    public LocalTime toLocalTime() {
        return local.toLocalTime();
    }

    public long toEpochSecond() {
        return local.toEpochSecond(getOffset());
    }

    public Instant toInstant() {
        return local.toInstant(getOffset());
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField || field != null && field.isSupportedBy(this);
    }

    public boolean isSupported(TemporalUnit unit) {
        return local.isSupported(unit);
    }

    public ValueRange range(TemporalField field) {
        return Fields.rangeWithOffset(this, local, field);
    }

    public long getLong(TemporalField field) {
        return Fields.getWithOffset(this, local, getOffset(), field);
    }

    public OffsetDateTime withYear(int year) {
        return at(local.withYear(year));
    }

    public OffsetDateTime withMonth(int month) {
        return at(local.withMonth(month));
    }

    public OffsetDateTime withDayOfMonth(int dayOfMonth) {
        return at(local.withDayOfMonth(dayOfMonth));
    }

    public OffsetDateTime withDayOfYear(int dayOfYear) {
        return at(local.withDayOfYear(dayOfYear));
    }

    public OffsetDateTime withHour(int hour) {
        return at(local.withHour(hour));
    }

    public OffsetDateTime withMinute(int minute) {
        return at(local.withMinute(minute));
    }

    public OffsetDateTime withSecond(int second) {
        return at(local.withSecond(second));
    }

    public OffsetDateTime withNano(int nano) {
        return at(local.withNano(nano));
    }

    public OffsetDateTime truncatedTo(TemporalUnit unit) {
        return at(local.truncatedTo(unit));
    }

    public OffsetDateTime plus(TemporalAmount amount) {
        return (OffsetDateTime) amount.addTo(this);
    }

    public OffsetDateTime minus(TemporalAmount amount) {
        return (OffsetDateTime) amount.subtractFrom(this);
    }

    public OffsetDateTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public OffsetDateTime plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? at(local.plus(amount, unit)) : unit.addTo(this, amount);
    }

    public OffsetDateTime plusYears(long years) {
        return plus(years, ChronoUnit.YEARS);
    }

    public OffsetDateTime plusMonths(long months) {
        return plus(months, ChronoUnit.MONTHS);
    }

    public OffsetDateTime plusWeeks(long weeks) {
        return plus(weeks, ChronoUnit.WEEKS);
    }

    public OffsetDateTime plusDays(long days) {
        return plus(days, ChronoUnit.DAYS);
    }

    public OffsetDateTime plusHours(long hours) {
        return plus(hours, ChronoUnit.HOURS);
    }

    public OffsetDateTime plusMinutes(long minutes) {
        return plus(minutes, ChronoUnit.MINUTES);
    }

    public OffsetDateTime plusSeconds(long seconds) {
        return plus(seconds, ChronoUnit.SECONDS);
    }

    public OffsetDateTime plusNanos(long nanos) {
        return plus(nanos, ChronoUnit.NANOS);
    }

    public OffsetDateTime minusYears(long years) {
        return minus(years, ChronoUnit.YEARS);
    }

    public OffsetDateTime minusMonths(long months) {
        return minus(months, ChronoUnit.MONTHS);
    }

    public OffsetDateTime minusWeeks(long weeks) {
        return minus(weeks, ChronoUnit.WEEKS);
    }

    public OffsetDateTime minusDays(long days) {
        return minus(days, ChronoUnit.DAYS);
    }

    public OffsetDateTime minusHours(long hours) {
        return minus(hours, ChronoUnit.HOURS);
    }

    public OffsetDateTime minusMinutes(long minutes) {
        return minus(minutes, ChronoUnit.MINUTES);
    }

    public OffsetDateTime minusSeconds(long seconds) {
        return minus(seconds, ChronoUnit.SECONDS);
    }

    public OffsetDateTime minusNanos(long nanos) {
        return minus(nanos, ChronoUnit.NANOS);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        OffsetDateTime end = from(endExclusive);
        return unit instanceof ChronoUnit ? local.until(end.withOffsetSameInstant(offset).local, unit)
                : unit.between(this, end);
    }

    public int compareTo(OffsetDateTime other) {
        int order = offset.equals(other.offset) ? 0 : toInstant().compareTo(other.toInstant());
        return order != 0 ? order : local.compareTo(other.local);
    }

    public boolean isAfter(OffsetDateTime other) {
        return toInstant().isAfter(other.toInstant());
    }

    public boolean isBefore(OffsetDateTime other) {
        return toInstant().isBefore(other.toInstant());
    }

    public boolean isEqual(OffsetDateTime other) {
        return toInstant().equals(other.toInstant());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OffsetDateTime that && local.equals(that.local) && offset.equals(that.offset);
    }

    @Override
    public int hashCode() {
        return local.hashCode() ^ offset.hashCode();
    }

    @Override
    public String toString() {
        return local.toString() + offset.getId();
    }
}
