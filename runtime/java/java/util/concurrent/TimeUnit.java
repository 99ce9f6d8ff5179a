package java.util.concurrent;

import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** A unit of time. Conversions round towards zero, and saturate rather than overflow. */
public enum TimeUnit {
    NANOSECONDS(1L),
    MICROSECONDS(1_000L),
    MILLISECONDS(1_000_000L),
    SECONDS(1_000_000_000L),
    MINUTES(60_000_000_000L),
    HOURS(3_600_000_000_000L),
    DAYS(86_400_000_000_000L);

    private final long nanos;

    TimeUnit(long nanos) {
        this.nanos = nanos;
    }

    public long convert(long duration, TimeUnit unit) {
        if (unit.nanos <= nanos) {
            return duration / (nanos / unit.nanos);
        }
        long ratio = unit.nanos / nanos;
        long limit = Long.MAX_VALUE / ratio;
        if (duration > limit || duration < -limit) {
            return duration > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
        }
        return duration * ratio;
    }

    public long convert(Duration duration) {
        int borrow = duration.isNegative() && duration.getNano() > 0 ? 1 : 0;
        long whole = convert(duration.getSeconds() + borrow, SECONDS);
        long sum = whole + convert(duration.getNano() - borrow * 1_000_000_000L, NANOSECONDS);
        if (duration.isNegative()) {
            return sum > 0 ? Long.MIN_VALUE : sum;
        }
        return sum < 0 ? Long.MAX_VALUE : sum;
    }

    public static TimeUnit of(ChronoUnit unit) {
        for (TimeUnit candidate : values()) {
            if (unit.equals(candidate.toChronoUnit())) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No TimeUnit equivalent for " + unit);
    }

    public ChronoUnit toChronoUnit() {
        return this == DAYS ? ChronoUnit.DAYS : ChronoUnit.values()[ordinal()];
    }

    public long toNanos(long duration) {
        return NANOSECONDS.convert(duration, this);
    }

    public long toMicros(long duration) {
        return MICROSECONDS.convert(duration, this);
    }

    public long toMillis(long duration) {
        return MILLISECONDS.convert(duration, this);
    }

    public long toSeconds(long duration) {
        return SECONDS.convert(duration, this);
    }

    public long toMinutes(long duration) {
        return MINUTES.convert(duration, this);
    }

    public long toHours(long duration) {
        return HOURS.convert(duration, this);
    }

    public long toDays(long duration) {
        return DAYS.convert(duration, this);
    }
}
