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
import java.time.temporal.UnsupportedTemporalTypeException;

public final class Instant implements Temporal, TemporalAdjuster, Comparable<Instant>, Serializable {
    private static final long FIRST_SECOND = -31_557_014_167_219_200L;
    private static final long LAST_SECOND = 31_556_889_864_403_199L;

    public static final Instant EPOCH = new Instant(Duration.ZERO);
    public static final Instant MIN = ofEpochSecond(FIRST_SECOND);
    public static final Instant MAX = ofEpochSecond(LAST_SECOND, 999_999_999);

    private final Duration sinceEpoch;

    private Instant(Duration sinceEpoch) {
        if (sinceEpoch.getSeconds() < FIRST_SECOND || sinceEpoch.getSeconds() > LAST_SECOND) {
            throw new DateTimeException("Instant exceeds minimum or maximum instant");
        }
        this.sinceEpoch = sinceEpoch;
    }

    public static Instant now() {
        return ofEpochMilli(System.currentTimeMillis());
    }

    public static Instant now(Clock clock) {
        return clock.instant();
    }

    public static Instant from(TemporalAccessor temporal) {
        return Fields.obtain("Instant", temporal, given -> ofEpochSecond(
                given.getLong(ChronoField.INSTANT_SECONDS), given.get(ChronoField.NANO_OF_SECOND)));
    }

    public static Instant parse(CharSequence text) {
        return DateTimeFormatter.ISO_INSTANT.parse(text, Instant::from);
    }

    public static Instant ofEpochSecond(long seconds) {
        return new Instant(Duration.ofSeconds(seconds));
    }

    public static Instant ofEpochSecond(long seconds, long nanos) {
        return new Instant(Duration.ofSeconds(seconds, nanos));
    }

    public static Instant ofEpochMilli(long millis) {
        return new Instant(Duration.ofMillis(millis));
    }

    public long getEpochSecond() {
        return sinceEpoch.getSeconds();
    }

    public int getNano() {
        return sinceEpoch.getNano();
    }

    public long toEpochMilli() {
        return sinceEpoch.minusNanos(getNano() % 1_000_000).toMillis();
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit && (unit.isTimeBased() || unit == ChronoUnit.DAYS);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field == ChronoField.INSTANT_SECONDS || isFraction(field) || Fields.supportsOther(this, field);
    }

    private static boolean isFraction(TemporalField field) {
        return field instanceof ChronoField && field.getRangeUnit() == ChronoUnit.SECONDS;
    }

    @Override
    public long getLong(TemporalField field) {
        if (isFraction(field)) {
            return getNano() / field.getBaseUnit().getDuration().getNano();
        }
        return field == ChronoField.INSTANT_SECONDS ? getEpochSecond() : Fields.getOther(this, field);
    }

    @Override
    public <R> R query(TemporalQuery<R> query) {
        return Fields.query(this, query, ChronoUnit.NANOS, null);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.INSTANT_SECONDS, getEpochSecond()).with(ChronoField.NANO_OF_SECOND, getNano());
    }

    @Override
    public Instant with(TemporalAdjuster adjuster) {
        return (Instant) adjuster.adjustInto(this);
    }

    @Override
    public Instant with(TemporalField field, long value) {
        if (isFraction(field)) {
            long nanos = field.range().checkValidValue(value, field) * field.getBaseUnit().getDuration().getNano();
            return ofEpochSecond(getEpochSecond(), nanos);
        }
        if (field == ChronoField.INSTANT_SECONDS) {
            return ofEpochSecond(ChronoField.INSTANT_SECONDS.checkValidValue(value), getNano());
        }
        return Fields.withOther(this, field, value);
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.ofInstant(this, offset);
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.ofInstant(this, zone);
    }

    private TemporalUnit supported(TemporalUnit unit) {
        if (!isSupported(unit)) {
            throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit.toString());
        }
        return unit;
    }

    public Instant truncatedTo(TemporalUnit unit) {
        long nanoOfDay = Math.floorMod(getEpochSecond(), 86_400L) * Duration.BILLION + getNano();
        return minusNanos(nanoOfDay % Duration.truncationTick(unit));
    }

    @Override
    public Instant plus(TemporalAmount amount) {
        return (Instant) amount.addTo(this);
    }

    @Override
    public Instant plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        return new Instant(sinceEpoch.plus(amount, supported(unit)));
    }

    public Instant plusSeconds(long seconds) {
        return new Instant(sinceEpoch.plusSeconds(seconds));
    }

    public Instant plusMillis(long millis) {
        return new Instant(sinceEpoch.plusMillis(millis));
    }

    public Instant plusNanos(long nanos) {
        return new Instant(sinceEpoch.plusNanos(nanos));
    }

    @Override
    public Instant minus(TemporalAmount amount) {
        return (Instant) amount.subtractFrom(this);
    }

    @Override
    public Instant minus(long amount, TemporalUnit unit) {
        return (Instant) Temporal.super.minus(amount, unit);
    }

    public Instant minusSeconds(long seconds) {
        return new Instant(sinceEpoch.minusSeconds(seconds));
    }

    public Instant minusMillis(long millis) {
        return new Instant(sinceEpoch.minusMillis(millis));
    }

    public Instant minusNanos(long nanos) {
        return new Instant(sinceEpoch.minusNanos(nanos));
    }

    public Duration until(Instant end) {
        return end.sinceEpoch.minus(sinceEpoch);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, end);
        }
        Duration span = until(end instanceof Instant instant ? instant : onTimeLine(end));
        Duration one = supported(unit).getDuration();
        return one.getSeconds() == 0 ? span.toTicks(one.getNano()) : span.wholeSeconds() / one.getSeconds();
    }

    /** Unlike {@link #from}, this does not bring the fields into a program that only measures time. */
    private static Instant onTimeLine(Temporal temporal) {
        if (temporal instanceof OnTimeLine moment) {
            return moment.toInstant();
        }
        throw Fields.unobtainable("Instant", temporal, null);
    }

    public boolean isAfter(Instant other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Instant other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Instant other) {
        return sinceEpoch.compareTo(other.sinceEpoch);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instant that && sinceEpoch.equals(that.sinceEpoch);
    }

    @Override
    public int hashCode() {
        return sinceEpoch.hashCode();
    }

    @Override
    public String toString() {
        return IsoText.instant(getEpochSecond(), getNano());
    }
}
