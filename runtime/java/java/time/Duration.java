package java.time;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import java.util.Objects;

/** Whole seconds, rounded down, and the nanoseconds that remain. */
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
    static final int BILLION = 1_000_000_000;

    public static final Duration ZERO = new Duration(0, 0);

    private final long seconds;
    private final int nanos;

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long days) {
        return ofSeconds(Math.multiplyExact(days, 86_400L));
    }

    public static Duration ofHours(long hours) {
        return ofSeconds(Math.multiplyExact(hours, 3_600L));
    }

    public static Duration ofMinutes(long minutes) {
        return ofSeconds(Math.multiplyExact(minutes, 60L));
    }

    public static Duration ofSeconds(long seconds) {
        return seconds == 0 ? ZERO : new Duration(seconds, 0);
    }

    public static Duration ofSeconds(long seconds, long nanos) {
        long whole = Math.addExact(seconds, Math.floorDiv(nanos, BILLION));
        int rest = Math.floorMod(nanos, BILLION);
        return rest == 0 ? ofSeconds(whole) : new Duration(whole, rest);
    }

    public static Duration ofMillis(long millis) {
        return ofSeconds(millis / 1_000, millis % 1_000 * 1_000_000);
    }

    public static Duration ofNanos(long nanos) {
        return ofSeconds(0, nanos);
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (unit.isDurationEstimated() && unit != ChronoUnit.DAYS) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        Duration one = unit.getDuration();
        return ofSeconds(Math.multiplyExact(amount, one.seconds))
                .plus(ofSeconds(amount / BILLION * one.nanos, amount % BILLION * one.nanos));
    }

    public static Duration from(TemporalAmount amount) {
        Duration sum = ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            sum = sum.plus(amount.get(unit), unit);
        }
        return sum;
    }

    public static Duration parse(CharSequence text) {
        return DurationText.parse(text);
    }

    public static Duration between(Temporal start, Temporal end) {
        long whole = start.until(end, ChronoUnit.SECONDS);
        return ofSeconds(whole, start.plus(whole, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
    }

    @Override
    public long get(TemporalUnit unit) {
        if (unit != ChronoUnit.SECONDS && unit != ChronoUnit.NANOS) {
            throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
        }
        return unit == ChronoUnit.SECONDS ? seconds : nanos;
    }

    @Override
    public List<TemporalUnit> getUnits() {
        return List.of(ChronoUnit.SECONDS, ChronoUnit.NANOS);
    }

    public boolean isPositive() {
        return !isNegative() && !isZero();
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public Duration withSeconds(long seconds) {
        return ofSeconds(seconds, nanos);
    }

    public Duration withNanos(int nanos) {
        if (nanos < 0 || nanos >= BILLION) {
            throw new DateTimeException("Invalid value for NanoOfSecond (valid values 0 - 999999999): " + nanos);
        }
        return ofSeconds(seconds, nanos);
    }

    public Duration plus(Duration other) {
        return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration plusDays(long days) {
        return plus(ofDays(days));
    }

    public Duration plusHours(long hours) {
        return plus(ofHours(hours));
    }

    public Duration plusMinutes(long minutes) {
        return plus(ofMinutes(minutes));
    }

    public Duration plusSeconds(long seconds) {
        return plus(ofSeconds(seconds));
    }

    public Duration plusMillis(long millis) {
        return plus(ofMillis(millis));
    }

    public Duration plusNanos(long nanos) {
        return plus(ofNanos(nanos));
    }

    public Duration minus(Duration other) {
        return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return minus(of(amount, unit));
    }

    public Duration minusDays(long days) {
        return minus(ofDays(days));
    }

    public Duration minusHours(long hours) {
        return minus(ofHours(hours));
    }

    public Duration minusMinutes(long minutes) {
        return minus(ofMinutes(minutes));
    }

    public Duration minusSeconds(long seconds) {
        return minus(ofSeconds(seconds));
    }

    public Duration minusMillis(long millis) {
        return minus(ofMillis(millis));
    }

    public Duration minusNanos(long nanos) {
        return minus(ofNanos(nanos));
    }

    public Duration multipliedBy(long factor) {
        return ofAllNanos(allNanos().multiply(BigInteger.valueOf(factor)));
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("Cannot divide by zero");
        }
        return ofAllNanos(allNanos().divide(BigInteger.valueOf(divisor)));
    }

    public long dividedBy(Duration divisor) {
        if (divisor.isZero()) {
            throw new ArithmeticException(isZero() ? "Division undefined" : "Division by zero");
        }
        BigInteger quotient = allNanos().divide(divisor.allNanos());
        if (quotient.bitLength() > 63) {
            throw new ArithmeticException("Overflow");
        }
        return quotient.longValue();
    }

    private BigInteger allNanos() {
        return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(BILLION)).add(BigInteger.valueOf(nanos));
    }

    private static Duration ofAllNanos(BigInteger count) {
        BigInteger[] parts = count.divideAndRemainder(BigInteger.valueOf(BILLION));
        if (parts[0].bitLength() > 63) {
            throw new ArithmeticException("Exceeds capacity of Duration: " + count);
        }
        return ofSeconds(parts[0].longValue(), parts[1].longValue());
    }

    public Duration negated() {
        if (seconds == Long.MIN_VALUE && nanos == 0) {
            throw new ArithmeticException("Exceeds capacity of Duration: 9223372036854775808000000000");
        }
        return ofSeconds(~seconds, BILLION - nanos);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        return temporal.plus(seconds, ChronoUnit.SECONDS).plus(nanos, ChronoUnit.NANOS);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return temporal.minus(seconds, ChronoUnit.SECONDS).minus(nanos, ChronoUnit.NANOS);
    }

    public long toDays() {
        return seconds / 86_400;
    }

    public long toHours() {
        return seconds / 3_600;
    }

    public long toMinutes() {
        return seconds / 60;
    }

    public long toSeconds() {
        return seconds;
    }

    public long toMillis() {
        return toTicks(1_000_000);
    }

    public long toNanos() {
        return toTicks(1);
    }

    /** Rounds towards zero. The tick must divide a second. */
    long toTicks(int nanosPerTick) {
        int borrow = seconds < 0 ? 1 : 0;
        long whole = Math.multiplyExact(seconds + borrow, (long) (BILLION / nanosPerTick));
        return Math.addExact(whole, (nanos - borrow * BILLION) / nanosPerTick);
    }

    /** Rounds towards zero, where {@link #toSeconds} rounds down. */
    long wholeSeconds() {
        return seconds < 0 && nanos > 0 ? seconds + 1 : seconds;
    }

    public long toDaysPart() {
        return toDays();
    }

    public int toHoursPart() {
        return (int) (toHours() % 24);
    }

    public int toMinutesPart() {
        return (int) (toMinutes() % 60);
    }

    public int toSecondsPart() {
        return (int) (seconds % 60);
    }

    public int toMillisPart() {
        return nanos / 1_000_000;
    }

    public int toNanosPart() {
        return nanos;
    }

    public Duration truncatedTo(TemporalUnit unit) {
        Objects.requireNonNull(unit, "unit");
        long tick = truncationTick(unit);
        return minusNanos(minusDays(wholeSeconds() / 86_400).toNanos() % tick);
    }

    static long truncationTick(TemporalUnit unit) {
        Duration one = unit.getDuration();
        if (one.seconds > 86_400) {
            throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
        }
        long tick = one.toNanos();
        if (86_400L * BILLION % tick != 0) {
            throw new UnsupportedTemporalTypeException("Unit must divide into a standard day without remainder");
        }
        return tick;
    }

    @Override
    public int compareTo(Duration other) {
        return seconds == other.seconds ? nanos - other.nanos : Long.compare(seconds, other.seconds);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Duration that && seconds == that.seconds && nanos == that.nanos;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(seconds) + 51 * nanos;
    }

    @Override
    public String toString() {
        return DurationText.format(this);
    }
}
