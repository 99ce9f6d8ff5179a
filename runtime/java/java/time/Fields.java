package java.time;

import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.time.temporal.ValueRange;

/** What the classes of this package share in handling fields, units and queries. */
final class Fields {
    private Fields() {
    }

    static UnsupportedTemporalTypeException unsupported(TemporalField field) {
        return new UnsupportedTemporalTypeException("Unsupported field: " + field);
    }

    static UnsupportedTemporalTypeException unsupported(TemporalUnit unit) {
        return new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
    }

    /** The value of a field that the caller does not know. One of the user's own can read itself. */
    static long getOther(TemporalAccessor temporal, TemporalField field) {
        if (field instanceof ChronoField) {
            throw unsupported(field);
        }
        return field.getFrom(temporal);
    }

    static <T extends Temporal> T withOther(T temporal, TemporalField field, long value) {
        if (field instanceof ChronoField known) {
            known.checkValidValue(value);
            throw unsupported(field);
        }
        return field.adjustInto(temporal, value);
    }

    static boolean supportsOther(TemporalAccessor temporal, TemporalField field) {
        return field != null && !(field instanceof ChronoField) && field.isSupportedBy(temporal);
    }

    static long getWithOffset(Temporal temporal, LocalDateTime local, ZoneOffset offset, TemporalField field) {
        if (field == ChronoField.INSTANT_SECONDS) {
            return local.toEpochSecond(offset);
        }
        if (field == ChronoField.OFFSET_SECONDS) {
            return offset.getTotalSeconds();
        }
        return field instanceof ChronoField ? local.getLong(field) : field.getFrom(temporal);
    }

    static ValueRange rangeWithOffset(Temporal temporal, LocalDateTime local, TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.rangeRefinedBy(temporal);
        }
        return field.isDateBased() ? local.range(field) : field.range();
    }

    /** Answers the two queries that only the value itself can answer, and runs any other. */
    @SuppressWarnings("unchecked")
    static <R> R query(TemporalAccessor temporal, TemporalQuery<R> query, ChronoUnit precision, ZoneId zone) {
        if (query == TemporalQueries.precision()) {
            return (R) precision;
        }
        return query == TemporalQueries.zoneId() ? (R) zone : query.queryFrom(temporal);
    }

    /** Runs a conversion, which fails by giving null or by throwing. */
    static <T> T obtain(String name, TemporalAccessor temporal, TemporalQuery<T> conversion) {
        DateTimeException cause = null;
        try {
            T value = conversion.queryFrom(temporal);
            if (value != null) {
                return value;
            }
        } catch (DateTimeException problem) {
            cause = problem;
        }
        throw unobtainable(name, temporal, cause);
    }

    static DateTimeException unobtainable(String name, TemporalAccessor temporal, Throwable cause) {
        return new DateTimeException("Unable to obtain " + name + " from TemporalAccessor: " + temporal + " of type "
                + temporal.getClass().getName(), cause);
    }

    /** For the units from months to millennia. */
    static int monthsIn(TemporalUnit unit) {
        return switch ((ChronoUnit) unit) {
            case MONTHS -> 1;
            case YEARS -> 12;
            case DECADES -> 120;
            case CENTURIES -> 1_200;
            case MILLENNIA -> 12_000;
            default -> throw unsupported(unit);
        };
    }
}
