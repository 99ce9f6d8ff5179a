package java.time.format;

import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_DAY;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MICRO_OF_DAY;
import static java.time.temporal.ChronoField.MICRO_OF_SECOND;
import static java.time.temporal.ChronoField.MILLI_OF_DAY;
import static java.time.temporal.ChronoField.MILLI_OF_SECOND;
import static java.time.temporal.ChronoField.MINUTE_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_DAY;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.ArrayList;

/** Combines parsed fields into a date and a time, and checks that the fields left over agree with them. */
final class Resolver {
    private final Parsed parsed;
    private final ResolverStyle style;
    private long extraDays;

    private Resolver(Parsed parsed, ResolverStyle style) {
        this.parsed = parsed;
        this.style = style;
    }

    static void resolve(Parsed parsed, ResolverStyle style) {
        Resolver resolver = new Resolver(parsed, style);
        resolver.splitInstant();
        resolver.resolveYear();
        resolver.resolveDate();
        resolver.resolveHour();
        resolver.resolveTime();
        resolver.finish();
    }

    private boolean has(ChronoField field) {
        return parsed.fields.containsKey(field);
    }

    /** Removes a field, whose value must be in its range unless the style is lenient. */
    private long take(ChronoField field) {
        long value = parsed.fields.remove(field);
        return style == ResolverStyle.LENIENT ? value : field.checkValidValue(value);
    }

    private long takeUnchecked(ChronoField field) {
        return has(field) ? parsed.fields.remove(field) : 0;
    }

    private void derive(ChronoField field, long value, ChronoField source) {
        Long earlier = parsed.fields.put(field, value);
        if (earlier != null && earlier != value) {
            String context = field == YEAR ? "" : " while resolving  " + source;
            throw new DateTimeException("Conflict found: " + field + " " + earlier + " differs from " + field + " "
                    + value + context);
        }
    }

    private ZoneId zoneOfInstant() {
        return has(OFFSET_SECONDS) ? ZoneOffset.ofTotalSeconds((int) parsed.getLong(OFFSET_SECONDS)) : parsed.zone;
    }

    private void splitInstant() {
        if (has(INSTANT_SECONDS) && zoneOfInstant() != null) {
            LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochSecond(parsed.getLong(INSTANT_SECONDS)),
                    zoneOfInstant());
            parsed.date = local.toLocalDate();
            derive(SECOND_OF_DAY, local.toLocalTime().toSecondOfDay(), INSTANT_SECONDS);
        }
    }

    private void resolveYear() {
        if (has(YEAR_OF_ERA) && (has(ERA) || has(YEAR) || style != ResolverStyle.STRICT)) {
            long year = take(YEAR_OF_ERA);
            boolean isCommonEra = has(ERA) ? take(ERA) == 1 : !has(YEAR) || parsed.getLong(YEAR) > 0;
            derive(YEAR, isCommonEra ? year : 1 - year, YEAR_OF_ERA);
        }
    }

    private void resolveDate() {
        if (has(EPOCH_DAY)) {
            parsed.date = LocalDate.ofEpochDay(take(EPOCH_DAY));
        } else if (has(YEAR) && has(MONTH_OF_YEAR) && has(DAY_OF_MONTH)) {
            LocalDate month = LocalDate.of(YEAR.checkValidIntValue(take(YEAR)), 1,
                    1).plusMonths(take(MONTH_OF_YEAR) - 1);
            long day = take(DAY_OF_MONTH);
            parsed.date = switch (style) {
                case STRICT -> month.withDayOfMonth((int) day);
                case SMART -> month.withDayOfMonth(Math.min((int) day, month.lengthOfMonth()));
                case LENIENT -> month.plusDays(day - 1);
            };
        } else if (has(YEAR) && has(DAY_OF_YEAR)) {
            LocalDate year = LocalDate.of(YEAR.checkValidIntValue(take(YEAR)), 1, 1);
            long day = take(DAY_OF_YEAR);
            parsed.date = style == ResolverStyle.LENIENT ? year.plusDays(day - 1) : year.withDayOfYear((int) day);
        }
    }

    private void resolveHour() {
        resolveClockHour(CLOCK_HOUR_OF_DAY, HOUR_OF_DAY);
        resolveClockHour(CLOCK_HOUR_OF_AMPM, HOUR_OF_AMPM);
        if (has(AMPM_OF_DAY) && has(HOUR_OF_AMPM)) {
            derive(HOUR_OF_DAY, take(AMPM_OF_DAY) * 12 + take(HOUR_OF_AMPM), AMPM_OF_DAY);
        }
        for (ChronoField field : new ChronoField[] {NANO_OF_DAY, MICRO_OF_DAY, MILLI_OF_DAY, SECOND_OF_DAY,
                MINUTE_OF_DAY}) {
            if (has(field)) {
                Duration tick = field.getBaseUnit().getDuration();
                Duration time = tick.multipliedBy(take(field));
                derive(HOUR_OF_DAY, time.toHours(), field);
                derive(MINUTE_OF_HOUR, time.toMinutesPart(), field);
                if (tick.getSeconds() <= 1) {
                    derive(SECOND_OF_MINUTE, time.toSecondsPart(), field);
                }
                if (tick.getSeconds() == 0) {
                    derive(NANO_OF_SECOND, time.getNano(), field);
                }
            }
        }
    }

    private void resolveClockHour(ChronoField clockHour, ChronoField hour) {
        if (has(clockHour)) {
            long value = style == ResolverStyle.SMART && parsed.getLong(clockHour) == 0 ? takeUnchecked(clockHour)
                    : take(clockHour);
            derive(hour, value == clockHour.range().getMaximum() ? 0 : value, clockHour);
        }
    }

    private void resolveTime() {
        if (!has(NANO_OF_SECOND) && (has(MICRO_OF_SECOND) || has(MILLI_OF_SECOND))) {
            parsed.record(NANO_OF_SECOND, has(MICRO_OF_SECOND) ? take(MICRO_OF_SECOND) * 1_000
                    : take(MILLI_OF_SECOND) * 1_000_000);
        }
        boolean hasGap = !has(MINUTE_OF_HOUR) && has(SECOND_OF_MINUTE) || !has(SECOND_OF_MINUTE) && has(NANO_OF_SECOND);
        if (!has(HOUR_OF_DAY) || hasGap && style != ResolverStyle.LENIENT) {
            return;
        }
        long hour = takeUnchecked(HOUR_OF_DAY);
        long minute = takeUnchecked(MINUTE_OF_HOUR);
        long second = takeUnchecked(SECOND_OF_MINUTE);
        long nano = takeUnchecked(NANO_OF_SECOND);
        boolean isEndOfDay = style == ResolverStyle.SMART && hour == 24 && minute == 0 && second == 0 && nano == 0;
        if (style != ResolverStyle.LENIENT && !isEndOfDay) {
            MINUTE_OF_HOUR.checkValidValue(minute);
            NANO_OF_SECOND.checkValidValue(nano);
            HOUR_OF_DAY.checkValidValue(hour);
            SECOND_OF_MINUTE.checkValidValue(second);
        }
        LocalDateTime moment = LocalDate.EPOCH.atStartOfDay().plusSeconds((hour * 60 + minute) * 60
                + second).plusNanos(nano);
        extraDays = moment.toLocalDate().toEpochDay();
        parsed.time = moment.toLocalTime();
    }

    private void finish() {
        crossCheck(parsed.date);
        crossCheck(parsed.time);
        for (TemporalField field : parsed.fields.keySet()) {
            if (field.isTimeBased() && style != ResolverStyle.LENIENT) {
                field.range().checkValidValue(parsed.getLong(field), field);
            }
        }
        if (parsed.date != null && parsed.time != null) {
            parsed.date = parsed.date.plusDays(extraDays);
            if (zoneOfInstant() != null) {
                parsed.record(INSTANT_SECONDS,
                        ZonedDateTime.of(parsed.date, parsed.time, zoneOfInstant()).toEpochSecond());
            }
        } else if (has(INSTANT_SECONDS) && !has(NANO_OF_SECOND)) {
            parsed.record(NANO_OF_SECOND, 0);
        }
    }

    private void crossCheck(TemporalAccessor part) {
        for (TemporalField field : new ArrayList<>(parsed.fields.keySet())) {
            if (part != null && part.isSupported(field)) {
                long given = parsed.fields.remove(field);
                if (given != part.getLong(field)) {
                    throw new DateTimeException("Conflict found: Field " + field + " " + part.getLong(field)
                            + " differs from " + field + " " + given + " derived from " + part);
                }
            }
        }
    }
}
