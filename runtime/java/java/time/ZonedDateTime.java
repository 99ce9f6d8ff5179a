package java.time;

import java.io.Serializable;
import java.time.chrono.ChronoZonedDateTime;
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
import java.util.Objects;
import moonbean.internal.format.DateArgument;

/** Every zone has a fixed offset, so there are no gaps or overlaps in local time. */
public final class ZonedDateTime extends DateArgument implements Temporal, ChronoZonedDateTime<LocalDate>,
        Serializable, OnTimeLine {
    private final LocalDateTime local;
    private final ZoneId zone;

    private ZonedDateTime(LocalDateTime local, ZoneId zone) {
        this.local = local;
        this.zone = zone;
    }

    public static ZonedDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static ZonedDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static ZonedDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static ZonedDateTime of(LocalDateTime local, ZoneId zone) {
        return new ZonedDateTime(Objects.requireNonNull(local, "localDateTime"), Objects.requireNonNull(zone, "zone"));
    }

    public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone) {
        return of(date.atTime(time), zone);
    }

    public static ZonedDateTime of(int year, int month, int day, int hour, int minute, int second, int nano,
            ZoneId zone) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), zone);
    }

    public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
        return of(LocalDateTime.ofInstant(instant, zone), zone);
    }

    public static ZonedDateTime from(TemporalAccessor temporal) {
        return Fields.obtain("ZonedDateTime", temporal, given -> given.isSupported(ChronoField.INSTANT_SECONDS)
                ? ofInstant(Instant.from(given), ZoneId.from(given))
                : of(LocalDateTime.from(given), ZoneId.from(given)));
    }

    public static ZonedDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME);
    }

    public static ZonedDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, ZonedDateTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    private ZonedDateTime at(LocalDateTime other) {
        return new ZonedDateTime(other, zone);
    }

    public ZoneOffset getOffset() {
        return zone.offset();
    }

    public ZoneId getZone() {
        return zone;
    }

    public ZonedDateTime withZoneSameLocal(ZoneId other) {
        return of(local, other);
    }

    public ZonedDateTime withZoneSameInstant(ZoneId other) {
        return ofInstant(toInstant(), other);
    }

    public ZonedDateTime withFixedOffsetZone() {
        return of(local, getOffset());
    }

    public OffsetDateTime toOffsetDateTime() {
        return OffsetDateTime.of(local, getOffset());
    }

    public <R> R query(TemporalQuery<R> query) {
        return Fields.query(this, query, ChronoUnit.NANOS, zone);
    }

    public ZonedDateTime with(TemporalAdjuster adjuster) {
        return (ZonedDateTime) adjuster.adjustInto(this);
    }

    public ZonedDateTime with(TemporalField field, long value) {
        return field instanceof ChronoField ? at(toOffsetDateTime().with(field, value).toLocalDateTime())
                : field.adjustInto(this, value);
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

    public ZonedDateTime withYear(int year) {
        return at(local.withYear(year));
    }

    public ZonedDateTime withMonth(int month) {
        return at(local.withMonth(month));
    }

    public ZonedDateTime withDayOfMonth(int dayOfMonth) {
        return at(local.withDayOfMonth(dayOfMonth));
    }

    public ZonedDateTime withDayOfYear(int dayOfYear) {
        return at(local.withDayOfYear(dayOfYear));
    }

    public ZonedDateTime withHour(int hour) {
        return at(local.withHour(hour));
    }

    public ZonedDateTime withMinute(int minute) {
        return at(local.withMinute(minute));
    }

    public ZonedDateTime withSecond(int second) {
        return at(local.withSecond(second));
    }

    public ZonedDateTime withNano(int nano) {
        return at(local.withNano(nano));
    }

    public ZonedDateTime truncatedTo(TemporalUnit unit) {
        return at(local.truncatedTo(unit));
    }

    public ZonedDateTime plus(TemporalAmount amount) {
        return (ZonedDateTime) amount.addTo(this);
    }

    public ZonedDateTime minus(TemporalAmount amount) {
        return (ZonedDateTime) amount.subtractFrom(this);
    }

    public ZonedDateTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public ZonedDateTime plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? at(local.plus(amount, unit)) : unit.addTo(this, amount);
    }

    public ZonedDateTime plusYears(long years) {
        return plus(years, ChronoUnit.YEARS);
    }

    public ZonedDateTime plusMonths(long months) {
        return plus(months, ChronoUnit.MONTHS);
    }

    public ZonedDateTime plusWeeks(long weeks) {
        return plus(weeks, ChronoUnit.WEEKS);
    }

    public ZonedDateTime plusDays(long days) {
        return plus(days, ChronoUnit.DAYS);
    }

    public ZonedDateTime plusHours(long hours) {
        return plus(hours, ChronoUnit.HOURS);
    }

    public ZonedDateTime plusMinutes(long minutes) {
        return plus(minutes, ChronoUnit.MINUTES);
    }

    public ZonedDateTime plusSeconds(long seconds) {
        return plus(seconds, ChronoUnit.SECONDS);
    }

    public ZonedDateTime plusNanos(long nanos) {
        return plus(nanos, ChronoUnit.NANOS);
    }

    public ZonedDateTime minusYears(long years) {
        return minus(years, ChronoUnit.YEARS);
    }

    public ZonedDateTime minusMonths(long months) {
        return minus(months, ChronoUnit.MONTHS);
    }

    public ZonedDateTime minusWeeks(long weeks) {
        return minus(weeks, ChronoUnit.WEEKS);
    }

    public ZonedDateTime minusDays(long days) {
        return minus(days, ChronoUnit.DAYS);
    }

    public ZonedDateTime minusHours(long hours) {
        return minus(hours, ChronoUnit.HOURS);
    }

    public ZonedDateTime minusMinutes(long minutes) {
        return minus(minutes, ChronoUnit.MINUTES);
    }

    public ZonedDateTime minusSeconds(long seconds) {
        return minus(seconds, ChronoUnit.SECONDS);
    }

    public ZonedDateTime minusNanos(long nanos) {
        return minus(nanos, ChronoUnit.NANOS);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        ZonedDateTime end = from(endExclusive);
        return unit instanceof ChronoUnit ? local.until(end.withZoneSameInstant(zone).local, unit)
                : unit.between(this, end);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZonedDateTime that && local.equals(that.local) && zone.equals(that.zone);
    }

    @Override
    public int hashCode() {
        return toOffsetDateTime().hashCode() ^ Integer.rotateLeft(zone.hashCode(), 3);
    }

    @Override
    public String toString() {
        return toOffsetDateTime().toString() + (zone instanceof ZoneOffset ? "" : "[" + zone.getId() + "]");
    }
}
