package java.time;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDate;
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
import java.time.temporal.ValueRange;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import moonbean.internal.format.DateArgument;

public final class LocalDate extends DateArgument implements Temporal, TemporalAdjuster, ChronoLocalDate, Serializable {
    public static final LocalDate MIN = new LocalDate(Year.MIN_VALUE, 1, 1);
    public static final LocalDate MAX = new LocalDate(Year.MAX_VALUE, 12, 31);
    public static final LocalDate EPOCH = new LocalDate(1970, 1, 1);

    private final int year;
    private final int month;
    private final int day;

    private LocalDate(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    public static LocalDate now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalDate now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDate now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalDate of(int year, Month month, int day) {
        return of(year, month.getValue(), day);
    }

    public static LocalDate of(int year, int month, int day) {
        LocalDate date = clamped(year, month, day);
        if (date.day == day) {
            return date;
        }
        if (day == 29) {
            throw new DateTimeException("Invalid date 'February 29' as '" + year + "' is not a leap year");
        }
        throw new DateTimeException("Invalid date '" + Month.of(month).name() + " " + day + "'");
    }

    /** A day that the month lacks becomes its last day. */
    private static LocalDate clamped(long year, int month, int day) {
        int validYear = ChronoField.YEAR.checkValidIntValue(year);
        ChronoField.MONTH_OF_YEAR.checkValidValue(month);
        ChronoField.DAY_OF_MONTH.checkValidValue(day);
        return new LocalDate(validYear, month,
                Math.min(day, Gregorian.lengthOfMonth(month, Gregorian.isLeap(validYear))));
    }

    public static LocalDate ofYearDay(int year, int dayOfYear) {
        ChronoField.YEAR.checkValidValue(year);
        ChronoField.DAY_OF_YEAR.checkValidValue(dayOfYear);
        boolean isLeap = Gregorian.isLeap(year);
        if (dayOfYear == 366 && !isLeap) {
            throw new DateTimeException("Invalid date 'DayOfYear 366' as '" + year + "' is not a leap year");
        }
        int month = Gregorian.monthOf(dayOfYear - 1, isLeap);
        return new LocalDate(year, month, dayOfYear - Gregorian.daysBefore(month, isLeap));
    }

    public static LocalDate ofEpochDay(long epochDay) {
        int year = Gregorian.yearOf(ChronoField.EPOCH_DAY.checkValidValue(epochDay));
        return ofYearDay(year, (int) (epochDay - Gregorian.startOf(year)) + 1);
    }

    public static LocalDate ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalDate();
    }

    public static LocalDate from(TemporalAccessor temporal) {
        return temporal instanceof LocalDate date ? date
                : Fields.obtain("LocalDate", temporal, TemporalQueries.localDate());
    }

    public static LocalDate parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    public static LocalDate parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDate::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int getYear() {
        return year;
    }

    public int getMonthValue() {
        return month;
    }

    public Month getMonth() {
        return Month.of(month);
    }

    public int getDayOfMonth() {
        return day;
    }

    public int getDayOfYear() {
        return Gregorian.daysBefore(month, isLeapYear()) + day;
    }

    public DayOfWeek getDayOfWeek() {
        return DayOfWeek.THURSDAY.plus(toEpochDay());
    }

    public boolean isLeapYear() {
        return Gregorian.isLeap(year);
    }

    public int lengthOfMonth() {
        return Gregorian.lengthOfMonth(month, isLeapYear());
    }

    public int lengthOfYear() {
        return isLeapYear() ? 366 : 365;
    }

    public long toEpochDay() {
        return Gregorian.startOf(year) + (getDayOfYear() - 1);
    }

    public long toEpochSecond(LocalTime time, ZoneOffset offset) {
        return atTime(time).toEpochSecond(offset);
    }

    private long prolepticMonth() {
        return year * 12L + (month - 1);
    }

    public ValueRange range(TemporalField field) {
        ValueRange range = ChronoLocalDate.super.range(field);
        if (!(field instanceof ChronoField known)) {
            return range;
        }
        return switch (known) {
            case DAY_OF_MONTH -> ValueRange.of(1, lengthOfMonth());
            case DAY_OF_YEAR -> ValueRange.of(1, lengthOfYear());
            case ALIGNED_WEEK_OF_MONTH -> ValueRange.of(1, (lengthOfMonth() + 6) / 7);
            case YEAR_OF_ERA -> ValueRange.of(1, Year.MAX_VALUE + (year > 0 ? 0 : 1));
            default -> range;
        };
    }

    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField known)) {
            return field.getFrom(this);
        }
        return switch (known) {
            case DAY_OF_WEEK -> getDayOfWeek().getValue();
            case ALIGNED_DAY_OF_WEEK_IN_MONTH -> (day - 1) % 7 + 1;
            case ALIGNED_DAY_OF_WEEK_IN_YEAR -> (getDayOfYear() - 1) % 7 + 1;
            case DAY_OF_MONTH -> day;
            case DAY_OF_YEAR -> getDayOfYear();
            case EPOCH_DAY -> toEpochDay();
            case ALIGNED_WEEK_OF_MONTH -> (day + 6) / 7;
            case ALIGNED_WEEK_OF_YEAR -> (getDayOfYear() + 6) / 7;
            case MONTH_OF_YEAR -> month;
            case PROLEPTIC_MONTH -> prolepticMonth();
            case YEAR_OF_ERA -> year > 0 ? year : 1 - year;
            case YEAR -> year;
            case ERA -> year > 0 ? 1 : 0;
            default -> throw Fields.unsupported(field);
        };
    }

    public <R> R query(TemporalQuery<R> query) {
        return Fields.query(this, query, ChronoUnit.DAYS, null);
    }

    public LocalDate with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known) || !field.isDateBased()) {
            return Fields.withOther(this, field, value);
        }
        long change = known.checkValidValue(value) - getLong(field);
        return switch (known) {
            case DAY_OF_MONTH -> withDayOfMonth((int) value);
            case DAY_OF_YEAR -> withDayOfYear((int) value);
            case YEAR_OF_ERA -> plusYears(year > 0 ? change : -change);
            case ERA -> change == 0 ? this : withYear(1 - year);
            default -> plus(change, field.getBaseUnit());
        };
    }

    public LocalDate withYear(int year) {
        return clamped(year, month, day);
    }

    public LocalDate withMonth(int month) {
        return clamped(year, month, day);
    }

    public LocalDate withDayOfMonth(int day) {
        return of(year, month, day);
    }

    public LocalDate withDayOfYear(int dayOfYear) {
        return ofYearDay(year, dayOfYear);
    }

    public LocalDate with(TemporalAdjuster adjuster) {
        return (LocalDate) adjuster.adjustInto(this);
    }

    public LocalDate plus(TemporalAmount amount) {
        return (LocalDate) amount.addTo(this);
    }

    public LocalDate minus(TemporalAmount amount) {
        return (LocalDate) amount.subtractFrom(this);
    }

    public LocalDate minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public LocalDate plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit known)) {
            return unit.addTo(this, amount);
        }
        return switch (known) {
            case DAYS -> plusDays(amount);
            case WEEKS -> plusWeeks(amount);
            case MONTHS -> plusMonths(amount);
            case ERAS -> with(ChronoField.ERA, Math.addExact(getLong(ChronoField.ERA), amount));
            default -> plusYears(Math.multiplyExact(amount, Fields.monthsIn(unit) / 12));
        };
    }

    public LocalDate plusYears(long years) {
        return clamped(year + years, month, day);
    }

    public LocalDate plusMonths(long months) {
        long total = prolepticMonth() + months;
        return clamped(Math.floorDiv(total, 12), Math.floorMod(total, 12) + 1, day);
    }

    public LocalDate plusWeeks(long weeks) {
        return plusDays(Math.multiplyExact(weeks, 7));
    }

    public LocalDate plusDays(long days) {
        return ofEpochDay(Math.addExact(toEpochDay(), days));
    }

    public LocalDate minusYears(long years) {
        return minus(years, ChronoUnit.YEARS);
    }

    public LocalDate minusMonths(long months) {
        return minus(months, ChronoUnit.MONTHS);
    }

    public LocalDate minusWeeks(long weeks) {
        return minus(weeks, ChronoUnit.WEEKS);
    }

    public LocalDate minusDays(long days) {
        return minus(days, ChronoUnit.DAYS);
    }

    public long until(Temporal endExclusive, TemporalUnit unit) {
        LocalDate end = from(endExclusive);
        if (!(unit instanceof ChronoUnit known)) {
            return unit.between(this, end);
        }
        return switch (known) {
            case DAYS -> end.toEpochDay() - toEpochDay();
            case WEEKS -> (end.toEpochDay() - toEpochDay()) / 7;
            case ERAS -> end.getLong(ChronoField.ERA) - getLong(ChronoField.ERA);
            default -> wholeMonthsUntil(end) / Fields.monthsIn(unit);
        };
    }

    private long wholeMonthsUntil(LocalDate end) {
        long months = end.prolepticMonth() - prolepticMonth();
        return months > 0 && end.day < day ? months - 1 : months < 0 && end.day > day ? months + 1 : months;
    }

    public Period until(ChronoLocalDate endExclusive) {
        LocalDate end = from(endExclusive);
        long months = wholeMonthsUntil(end);
        int days = end.day - day;
        if (days < 0 && isBefore(end)) {
            days = (int) (end.toEpochDay() - plusMonths(months).toEpochDay());
        } else if (days > 0 && isAfter(end)) {
            days -= end.lengthOfMonth();
        }
        return Period.of(Math.toIntExact(months / 12), (int) (months % 12), days);
    }

    public Stream<LocalDate> datesUntil(LocalDate endExclusive) {
        if (endExclusive.isBefore(this)) {
            throw new IllegalArgumentException(endExclusive + " < " + this);
        }
        return LongStream.range(toEpochDay(), endExclusive.toEpochDay()).mapToObj(LocalDate::ofEpochDay);
    }

    public LocalDateTime atTime(LocalTime time) {
        return LocalDateTime.of(this, time);
    }

    public LocalDateTime atTime(int hour, int minute) {
        return atTime(LocalTime.of(hour, minute));
    }

    public LocalDateTime atTime(int hour, int minute, int second) {
        return atTime(LocalTime.of(hour, minute, second));
    }

    public LocalDateTime atTime(int hour, int minute, int second, int nano) {
        return atTime(LocalTime.of(hour, minute, second, nano));
    }

    public LocalDateTime atStartOfDay() {
        return atTime(LocalTime.MIDNIGHT);
    }

    public ZonedDateTime atStartOfDay(ZoneId zone) {
        return atStartOfDay().atZone(zone);
    }

    public int compareTo(ChronoLocalDate other) {
        LocalDate that = from(other);
        return year != that.year ? year - that.year : month != that.month ? month - that.month : day - that.day;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDate that && year == that.year && month == that.month && day == that.day;
    }

    @Override
    public int hashCode() {
        return (year & -2048) ^ (year * 2048 + month * 64 + day);
    }

    @Override
    public String toString() {
        return IsoText.date(year, month, day);
    }
}
