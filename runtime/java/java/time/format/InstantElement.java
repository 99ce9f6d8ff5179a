package java.time.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

record InstantElement() implements Element {
    private static final DateTimeFormatter SYNTAX = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE).appendLiteral('T')
            .appendValue(ChronoField.HOUR_OF_DAY, 2).appendLiteral(':')
            .appendValue(ChronoField.MINUTE_OF_HOUR, 2).appendLiteral(':')
            .appendValue(ChronoField.SECOND_OF_MINUTE, 2).appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendOffsetId().toFormatter();
    public boolean print(Printing printing) {
        if (printing.leavesOut(ChronoField.INSTANT_SECONDS)) {
            return false;
        }
        long seconds = printing.value.getLong(ChronoField.INSTANT_SECONDS);
        printing.text.append(Instant.ofEpochSecond(seconds,
                printing.value.getLong(ChronoField.NANO_OF_SECOND)).toString());
        return true;
    }

    public int parse(Parsed parsed, String text, int at) {
        Parsed parts = new Parsed(parsed.locale);
        parts.ignoresCase = parsed.ignoresCase;
        int end = SYNTAX.elements.parse(parts, text, at);
        if (end < 0) {
            return end;
        }
        int hour = (int) parts.getLong(ChronoField.HOUR_OF_DAY);
        int minute = (int) parts.getLong(ChronoField.MINUTE_OF_HOUR);
        int second = (int) parts.getLong(ChronoField.SECOND_OF_MINUTE);
        long nano = parts.isSupported(ChronoField.NANO_OF_SECOND) ? parts.getLong(ChronoField.NANO_OF_SECOND) : 0;
        boolean isEndOfDay = hour == 24 && minute == 0 && second == 0 && nano == 0;
        boolean isLeapSecond = hour == 23 && minute == 59 && second == 60;
        long seconds;
        try {
            // The years of an Instant go beyond those of a LocalDate, and the calendar repeats every 400 years.
            long year = parts.getLong(ChronoField.YEAR);
            LocalDate date = LocalDate.of((int) (year % 400), parts.get(ChronoField.MONTH_OF_YEAR),
                    parts.get(ChronoField.DAY_OF_MONTH));
            LocalTime time = LocalTime.of(isEndOfDay ? 0 : hour, minute, isLeapSecond ? 59 : second);
            seconds = date.toEpochSecond(time, ZoneOffset.from(parts))
                    + (year / 400 * 146_097 + (isEndOfDay ? 1 : 0)) * 86_400;
        } catch (DateTimeException invalid) {
            return ~at;
        }
        return parsed.record(ChronoField.INSTANT_SECONDS, seconds) && parsed.record(ChronoField.NANO_OF_SECOND, nano)
                ? end : ~at;
    }
}
