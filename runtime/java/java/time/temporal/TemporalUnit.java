package java.time.temporal;

import java.time.Duration;

public interface TemporalUnit {
    Duration getDuration();

    boolean isDurationEstimated();

    boolean isDateBased();

    boolean isTimeBased();

    default boolean isSupportedBy(Temporal temporal) {
        try {
            temporal.plus(1, this);
            return true;
        } catch (UnsupportedTemporalTypeException unsupported) {
            return false;
        }
    }

    <R extends Temporal> R addTo(R temporal, long amount);

    long between(Temporal start, Temporal end);

    @Override
    String toString();
}
