import java.text.SimpleDateFormat;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Seeded operations on dates, times and their text. The argument is the number of rounds. */
public class RandomDates {
    static Random random;

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        for (int round = 0; round < rounds; round++) {
            random = new Random(round * 7919L + 1);
            random.nextInt();
            System.out.println("== dates " + round);
            ZonedDateTime a = moment();
            ZonedDateTime b = below(2) == 0 ? moment() : a.plusHours(below(4000) - 2000);
            int kind = below(8);
            fields(view(a, kind), view(b, kind), oneOf(ChronoField.values()), oneOf(ChronoUnit.values()),
                    random.nextLong() >> oneOf(30, 45, 55, 58, 60));
            calendar(a.toLocalDate(), b.toLocalDate(), below(40) - 3, oneOf(DayOfWeek.values()));
            text(a, view(a, kind));
            legacy(new Date(random.nextLong() >> 21), a.getOffset());
        }
    }

    static ZonedDateTime moment() {
        LocalDate date = LocalDate.ofEpochDay(random.nextLong() >> oneOf(40, 44, 48, 48, 52));
        LocalTime time = LocalTime.of(below(24), oneOf(0, below(60)), oneOf(0, below(60)),
                oneOf(0, 0, below(1000) * 1_000_000, below(1_000_000_000)));
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(oneOf(0, 3600, 900) * (below(25) - 12));
        return ZonedDateTime.of(below(4) == 0 ? date.with(TemporalAdjusters.lastDayOfMonth()) : date, time,
                ZoneId.ofOffset(oneOf("", "GMT"), offset));
    }

    static Temporal view(ZonedDateTime moment, int kind) {
        return switch (kind) {
            case 0 -> moment.toLocalDate();
            case 1 -> moment.toLocalTime();
            case 2 -> moment.toLocalDateTime();
            case 3 -> moment.toOffsetDateTime();
            case 4 -> moment.toInstant();
            case 5 -> YearMonth.from(moment);
            case 6 -> Year.from(moment);
            default -> moment;
        };
    }

    @SuppressWarnings("unchecked")
    static void fields(Temporal a, Temporal b, ChronoField field, ChronoUnit unit, long amount) {
        // JDK 25 adds 256 half days or more to a date and time wrongly.
        long n = unit == ChronoUnit.HALF_DAYS ? amount % 256 : amount;
        int kind = below(10);
        show("field#" + kind + " " + a + " " + b + " " + field + " " + unit + " " + n, () -> switch (kind) {
            case 0 -> a.isSupported(field) + " " + a.isSupported(unit) + " " + a.query(TemporalQueries.precision());
            case 1 -> a.getLong(field) + " " + a.range(field);
            case 2 -> a.with(field, n) + " " + a.with(field, b.getLong(field));
            case 3 -> a.with(field, b.getLong(field));
            case 4, 5 -> a.plus(n, unit) + " " + a.minus(n, unit);
            case 6, 7 -> unit.between(a, b);
            case 8 -> Duration.between(a, b) + " " + a.plus(Duration.ofMillis(n));
            default -> Integer.signum(((Comparable<Object>) a).compareTo(b)) + " " + a.equals(b) + " " + a.hashCode();
        });
    }

    static void calendar(LocalDate a, LocalDate b, int n, DayOfWeek day) {
        int kind = below(12);
        show("calendar#" + kind + " " + a + " " + b + " " + n + " " + day, () -> switch (kind) {
            case 0 -> LocalDate.of(a.getYear(), n / 3, oneOf(n, 29, 31));
            case 1 -> a.until(b) + " " + a.plus(a.until(b)) + " " + b.minus(a.until(b)) + " " + a.compareTo(b);
            case 2 -> a.with(TemporalAdjusters.dayOfWeekInMonth(n % 7 - 3, day)) + " " + a.with(day);
            case 3 -> a.with(TemporalAdjusters.next(day)) + " " + a.with(TemporalAdjusters.previousOrSame(day));
            case 4 -> LocalDate.ofYearDay(a.getYear(), n * 10 + 6) + " " + a.lengthOfMonth() + " " + a.isLeapYear();
            case 5 -> Period.parse(damaged(a.until(b).toString())).normalized().multipliedBy(n);
            case 6 -> a.getMonth().plus(n).getDisplayName(oneOf(TextStyle.values()), oneOf(Locale.US, Locale.ROOT));
            case 7 -> ZoneOffset.of(damaged(oneOf("+05:30", "-0800", "+1", "-03:00:20", "Z", "+18")));
            case 8 -> ZoneOffset.ofHoursMinutes(n - 18, oneOf(0, 30, -30, 60));
            case 9 -> a.atTime(n, n * 2).truncatedTo(oneOf(ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS));
            case 10 -> a.atStartOfDay(ZoneId.of("UTC+2")).withZoneSameInstant(ZoneId.of(oneOf("GMT", "-11:30")));
            default -> LocalDateTime.now(Clock.offset(Clock.fixed(Instant.EPOCH, ZoneOffset.MAX), Duration.ofDays(n)));
        });
    }

    static void text(ZonedDateTime moment, Temporal value) {
        String pattern = oneOf("yyyy-MM-dd", "d/M/yy", "uuuuMMdd", "EEE, d MMM y G", "EEEE MMMM dd yyyy", "uuuu-DDD")
                + oneOf(" HH:mm", "'T'HHmmssSSS", " h:mm[:ss] a", " kk 'o''clock'", " H:m:s.n")
                + oneOf("", "", " X", " xxx", " Z", " O", " ZZZZ", " VV", "[ XXX]");
        DateTimeFormatter formatter = below(3) > 0 ? DateTimeFormatter.ofPattern(pattern) : oneOf(
                DateTimeFormatter.ISO_DATE_TIME, DateTimeFormatter.ISO_ZONED_DATE_TIME, DateTimeFormatter.ISO_INSTANT,
                DateTimeFormatter.RFC_1123_DATE_TIME,
                DateTimeFormatter.ofLocalizedDateTime(oneOf(FormatStyle.values()), FormatStyle.MEDIUM));
        int kind = below(8);
        show("text#" + kind + " " + moment + " " + pattern, () -> switch (kind) {
            case 0 -> formatter.format(value);
            case 1 -> formatter.withZone(ZoneOffset.ofHours(3)).format(moment.toInstant());
            case 2, 3, 4 -> parts(formatter.parse(damaged(formatter.format(moment))));
            case 5 -> Instant.parse(damaged(moment.toOffsetDateTime().withSecond(7).toString()));
            case 6 -> ZonedDateTime.parse(moment.toString()) + " " + LocalDate.parse(damaged("2024-02-29"));
            default -> String.format("%1$t" + oneOf("HIklMLNpSTzZsQaAbBCdejmrRyYcDF".split("")) + "|%1$-12Tb|", moment);
        });
    }

    static String parts(TemporalAccessor parsed) {
        return parsed.query(TemporalQueries.localDate()) + " " + parsed.query(TemporalQueries.localTime()) + " "
                + parsed.query(TemporalQueries.zone());
    }

    static void legacy(Date date, ZoneOffset offset) {
        String pattern = oneOf("yyyy-MM-dd", "d/M/yyyy", "yyyyMMdd", "EEE, d MMM y G", "EEEE MMMM dd yyyy", "yyyy D")
                + oneOf("", " HH:mm", "'T'HHmmssSSS", " h:mm a", " kk 'o''clock'") + oneOf("", " XXX", " Z", " z");
        SimpleDateFormat format = new SimpleDateFormat(pattern);
        format.setTimeZone(TimeZone.getTimeZone(offset));
        format.setLenient(below(3) > 0);
        show("date " + date.getTime() + " " + pattern, () -> format.format(date) + " " + date.hashCode() + " "
                + format.parse(format.format(date).replace("-1", oneOf("-1", "-4", "x"))).toInstant());
    }

    /** Half of the time, changes or drops one character. */
    static String damaged(String text) {
        int at = below(text.length());
        return below(2) == 0 ? text : text.substring(0, at) + oneOf("", "0", "3", "9", "x") + text.substring(at + 1);
    }

    static int below(int bound) {
        return random.nextInt(bound);
    }

    @SafeVarargs
    static <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }

    static void show(String label, Callable<Object> operation) {
        String result;
        try {
            result = String.valueOf(operation.call());
        } catch (NullPointerException | ClassCastException messageMayDiffer) {
            result = messageMayDiffer.getClass().getName();
        } catch (Exception exception) {
            result = exception.toString();
        }
        System.out.println((label + " -> " + result).replace("\n", "\\n").replace("\r", "\\r"));
    }
}
