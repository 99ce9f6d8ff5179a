package java.time.temporal;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.UnaryOperator;

public final class TemporalAdjusters {
    private TemporalAdjusters() {
    }

    public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> adjuster) {
        return date -> date.with(adjuster.apply(LocalDate.from(date)));
    }

    public static TemporalAdjuster firstDayOfMonth() {
        return date -> date.with(DAY_OF_MONTH, 1);
    }

    public static TemporalAdjuster lastDayOfMonth() {
        return date -> date.with(DAY_OF_MONTH, date.range(DAY_OF_MONTH).getMaximum());
    }

    public static TemporalAdjuster firstDayOfNextMonth() {
        return date -> date.with(firstDayOfMonth()).plus(1, ChronoUnit.MONTHS);
    }

    public static TemporalAdjuster firstDayOfYear() {
        return date -> date.with(DAY_OF_YEAR, 1);
    }

    public static TemporalAdjuster lastDayOfYear() {
        return date -> date.with(DAY_OF_YEAR, date.range(DAY_OF_YEAR).getMaximum());
    }

    public static TemporalAdjuster firstDayOfNextYear() {
        return date -> date.with(firstDayOfYear()).plus(1, ChronoUnit.YEARS);
    }

    public static TemporalAdjuster firstInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(1, day);
    }

    public static TemporalAdjuster lastInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(-1, day);
    }

    public static TemporalAdjuster dayOfWeekInMonth(int ordinal, DayOfWeek day) {
        return date -> ordinal >= 0
                ? date.with(firstDayOfMonth()).with(nextOrSame(day)).plus(ordinal - 1L, ChronoUnit.WEEKS)
                : date.with(lastDayOfMonth()).with(previousOrSame(day)).plus(ordinal + 1L, ChronoUnit.WEEKS);
    }

    public static TemporalAdjuster next(DayOfWeek day) {
        return seek(day, 1, 1);
    }

    public static TemporalAdjuster nextOrSame(DayOfWeek day) {
        return seek(day, 1, 0);
    }

    public static TemporalAdjuster previous(DayOfWeek day) {
        return seek(day, -1, 1);
    }

    public static TemporalAdjuster previousOrSame(DayOfWeek day) {
        return seek(day, -1, 0);
    }

    private static TemporalAdjuster seek(DayOfWeek day, int direction, int fewestDays) {
        int sought = day.getValue();
        return date -> {
            int days = Math.floorMod(direction * (sought - date.get(DAY_OF_WEEK)) - fewestDays, 7) + fewestDays;
            return date.plus(direction * days, ChronoUnit.DAYS);
        };
    }
}
