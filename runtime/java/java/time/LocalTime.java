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
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import moonbean.internal.format.DateArgument;

public final class LocalTime extends DateArgument implements Temporal, TemporalAdjuster, Comparable<LocalTime>,
        Serializable {
    static final long NANOS_IN_DAY = 86_400_000_000_000L;

    public static final LocalTime MIDNIGHT = new LocalTime(0, 0);
    public static final LocalTime NOON = new LocalTime(43_200, 0);
    public static final LocalTime MIN = MIDNIGHT;
    public static final LocalTime MAX = new LocalTime(86_399, 999_999_999);

    private final int secondOfDay;
    private final int nano;

    private LocalTime(int secondOfDay, int nano) {
        this.secondOfDay = secondOfDay;
        this.nano = nano;
    }

    public static LocalTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalTime of(int hour, int minute) {
        return of(hour, minute, 0, 0);
    }

    public static LocalTime of(int hour, int minute, int second) {
        return of(hour, minute, second, 0);
    }

    public static LocalTime of(int hour, int minute, int second, int nano) {
        ChronoField.HOUR_OF_DAY.checkValidValue(hour);
        ChronoField.MINUTE_OF_HOUR.checkValidValue(minute);
        ChronoField.SECOND_OF_MINUTE.checkValidValue(second);
        return new LocalTime(hour * 3_600 + minute * 60 + second, ChronoField.NANO_OF_SECOND.checkValidIntValue(nano));
    }

    public static LocalTime ofSecondOfDay(long second) {
        return new LocalTime(ChronoField.SECOND_OF_DAY.checkValidIntValue(second), 0);
    }

    public static LocalTime ofNanoOfDay(long nano) {
        ChronoField.NANO_OF_DAY.checkValidValue(nano);
        return new LocalTime((int) (nano / Duration.BILLION), (int) (nano % Duration.BILLION));
    }

    public static LocalTime ofInstant(Instant instant, ZoneId zone) {
        long second = instant.getEpochSecond() + zone.offset().getTotalSeconds();
        return new LocalTime(Math.floorMod(second, 86_400), instant.getNano());
    }

    public static LocalTime from(TemporalAccessor temporal) {
        return temporal instanceof LocalTime time ? time
                : Fields.obtain("LocalTime", temporal, TemporalQueries.localTime());
    }

    public static LocalTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_TIME);
    }

    public static LocalTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int getHour() {
        return secondOfDay / 3_600;
    }

    public int getMinute() {
        return secondOfDay / 60 % 60;
    }

    public int getSecond() {
        return secondOfDay % 60;
    }

    public int getNano() {
        return nano;
    }

    public int toSecondOfDay() {
        return secondOfDay;
    }

    public long toNanoOfDay() {
        return (long) secondOfDay * Duration.BILLION + nano;
    }

    public long toEpochSecond(LocalDate date, ZoneOffset offset) {
        return date.toEpochSecond(this, offset);
    }

    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isTimeBased() : Fields.supportsOther(this, field);
    }

    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isTimeBased() : unit != null && unit.isSupportedBy(this);
    }

    /** Each field of a time counts its base unit within its range unit. A clock shows 12 or 24 in place of 0. */
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField) || !field.isTimeBased()) {
            return Fields.getOther(this, field);
        }
        long value = toNanoOfDay() % nanosIn(field.getRangeUnit()) / nanosIn(field.getBaseUnit());
        return value < field.range().getMinimum() ? field.range().getMaximum() : value;
    }

    /** For a unit of at most one day. */
    static long nanosIn(TemporalUnit unit) {
        return unit.getDuration().toNanos();
    }

    private long nanosInSupported(TemporalUnit unit) {
        if (!unit.isTimeBased()) {
            throw Fields.unsupported(unit);
        }
        return nanosIn(unit);
    }

    public <R> R query(TemporalQuery<R> query) {
        return Fields.query(this, query, ChronoUnit.NANOS, null);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.NANO_OF_DAY, toNanoOfDay());
    }

    public LocalTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known) || !field.isTimeBased()) {
            return Fields.withOther(this, field, value);
        }
        long tick = nanosIn(field.getBaseUnit());
        long span = nanosIn(field.getRangeUnit());
        long now = toNanoOfDay();
        // Setting a fraction of a second replaces the finer fractions too.
        long finer = tick < Duration.BILLION ? 0 : now % tick;
        return ofNanoOfDay(now - now % span + known.checkValidValue(value) * tick % span + finer);
    }

    public LocalTime withHour(int hour) {
        return of(hour, getMinute(), getSecond(), nano);
    }

    public LocalTime withMinute(int minute) {
        return of(getHour(), minute, getSecond(), nano);
    }

    public LocalTime withSecond(int second) {
        return of(getHour(), getMinute(), second, nano);
    }

    public LocalTime withNano(int nano) {
        return of(getHour(), getMinute(), getSecond(), nano);
    }

    public LocalTime truncatedTo(TemporalUnit unit) {
        return ofNanoOfDay(toNanoOfDay() - toNanoOfDay() % Duration.truncationTick(unit));
    }

    public LocalTime with(TemporalAdjuster adjuster) {
        return (LocalTime) adjuster.adjustInto(this);
    }

    public LocalTime plus(TemporalAmount amount) {
        return (LocalTime) amount.addTo(this);
    }

    public LocalTime minus(TemporalAmount amount) {
        return (LocalTime) amount.subtractFrom(this);
    }

    public LocalTime minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public LocalTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        long tick = nanosInSupported(unit);
        return ofNanoOfDay(Math.floorMod(toNanoOfDay() + amount % (NANOS_IN_DAY / tick) * tick, NANOS_IN_DAY));
    }

    public LocalTime plusHours(long hours) {
        return plus(hours, ChronoUnit.HOURS);
    }

    public LocalTime plusMinutes(long minutes) {
        return plus(minutes, ChronoUnit.MINUTES);
    }

    public LocalTime plusSeconds(long seconds) {
        return plus(seconds, ChronoUnit.SECONDS);
    }

    public LocalTime plusNanos(long nanos) {
        return plus(nanos, ChronoUnit.NANOS);
    }

    public LocalTime minusHours(long hours) {
        return minus(hours, ChronoUnit.HOURS);
    }

    public LocalTime minusMinutes(long minutes) {
        return minus(minutes, ChronoUnit.MINUTES);
    }

    public LocalTime minusSeconds(long seconds) {
        return minus(seconds, ChronoUnit.SECONDS);
    }

    public LocalTime minusNanos(long nanos) {
        return minus(nanos, ChronoUnit.NANOS);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        LocalTime end = from(endExclusive);
        return unit instanceof ChronoUnit ? (end.toNanoOfDay() - toNanoOfDay()) / nanosInSupported(unit)
                : unit.between(this, end);
    }

    public LocalDateTime atDate(LocalDate date) {
        return LocalDateTime.of(date, this);
    }

    public int compareTo(LocalTime other) {
        return secondOfDay != other.secondOfDay ? Integer.compare(secondOfDay, other.secondOfDay)
                : Integer.compare(nano, other.nano);
    }

    public boolean isAfter(LocalTime other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(LocalTime other) {
        return compareTo(other) < 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalTime that && secondOfDay == that.secondOfDay && nano == that.nano;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(toNanoOfDay());
    }

    @Override
    public String toString() {
        return IsoText.time(secondOfDay, nano, false);
    }
}
