package java.time;

import java.util.Objects;

public abstract class Clock implements InstantSource {
    protected Clock() {
    }

    public static Clock systemUTC() {
        return system(ZoneOffset.UTC);
    }

    public static Clock systemDefaultZone() {
        return system(ZoneId.systemDefault());
    }

    public static Clock system(ZoneId zone) {
        return new Basic(null, Objects.requireNonNull(zone, "zone"));
    }

    public static Clock fixed(Instant instant, ZoneId zone) {
        return new Basic(Objects.requireNonNull(instant, "fixedInstant"), Objects.requireNonNull(zone, "zone"));
    }

    public static Clock offset(Clock base, Duration shift) {
        return shift.isZero() ? base : new Shifted(base, shift);
    }

    public abstract ZoneId getZone();

    public abstract Clock withZone(ZoneId zone);

    public abstract Instant instant();

    public long millis() {
        return instant().toEpochMilli();
    }

    private static final class Basic extends Clock {
        /** Null for the system's clock. */
        private final Instant fixed;
        private final ZoneId zone;

        Basic(Instant fixed, ZoneId zone) {
            this.fixed = fixed;
            this.zone = zone;
        }

        public ZoneId getZone() {
            return zone;
        }

        public Clock withZone(ZoneId other) {
            return new Basic(fixed, other);
        }

        public Instant instant() {
            return fixed == null ? Instant.now() : fixed;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Basic that && Objects.equals(fixed, that.fixed) && zone.equals(that.zone);
        }

        @Override
        public int hashCode() {
            return fixed == null ? zone.hashCode() + 1 : fixed.hashCode() ^ zone.hashCode();
        }

        @Override
        public String toString() {
            return (fixed == null ? "SystemClock[" : "FixedClock[" + fixed + ",") + zone + "]";
        }
    }

    private static final class Shifted extends Clock {
        private final Clock base;
        private final Duration shift;

        Shifted(Clock base, Duration shift) {
            this.base = base;
            this.shift = shift;
        }

        public ZoneId getZone() {
            return base.getZone();
        }

        public Clock withZone(ZoneId zone) {
            return new Shifted(base.withZone(zone), shift);
        }

        public Instant instant() {
            return base.instant().plus(shift);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Shifted that && base.equals(that.base) && shift.equals(that.shift);
        }

        @Override
        public int hashCode() {
            return base.hashCode() ^ shift.hashCode();
        }

        @Override
        public String toString() {
            return "OffsetClock[" + base + "," + shift + "]";
        }
    }
}
