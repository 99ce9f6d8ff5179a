package java.time;

import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations in the notation of ISO 8601. */
final class DurationText {
    private DurationText() {
    }

    static String format(Duration duration) {
        long seconds = duration.wholeSeconds();
        int nanos = duration.getNano();
        String text = seconds / 3_600 == 0 ? "PT" : "PT" + seconds / 3_600 + "H";
        if (seconds / 60 % 60 != 0) {
            text += seconds / 60 % 60 + "M";
        }
        int rest = (int) (seconds % 60);
        if (nanos == 0) {
            return rest == 0 && seconds != 0 ? text : text + rest + "S";
        }
        int digits = Duration.BILLION + (duration.isNegative() ? Duration.BILLION - nanos : nanos);
        while (digits % 10 == 0) {
            digits /= 10;
        }
        return text + (duration.isNegative() ? "-" + -rest : "" + rest) + "." + ("" + digits).substring(1) + "S";
    }

    static Duration parse(CharSequence text) {
        String number = "([+-]?\\d+)";
        String time = "(?:T(?=.)(?:" + number + "H)?(?:" + number + "M)?(?:" + number + "(?:[,.](\\d{0,9}))?S)?)?";
        Matcher parts = Pattern.compile("(?i)([+-]?)P(?=.)(?:" + number + "D)?" + time).matcher(text);
        if (!parts.matches()) {
            throw new DateTimeParseException("Text cannot be parsed to a Duration", text, 0);
        }
        long days = seconds(text, parts.group(2), 86_400, "days");
        long hours = seconds(text, parts.group(3), 3_600, "hours");
        long minutes = seconds(text, parts.group(4), 60, "minutes");
        long seconds = seconds(text, parts.group(5), 1, "seconds");
        int nanos = parts.group(6) == null ? 0 : Integer.parseInt((parts.group(6) + "000000000").substring(0, 9));
        try {
            Duration sum = Duration.ofSeconds(seconds).plusSeconds(minutes).plusSeconds(hours).plusSeconds(days)
                    .plusNanos(nanos > 0 && parts.group(5).startsWith("-") ? -nanos : nanos);
            return parts.group(1).equals("-") ? sum.negated() : sum;
        } catch (ArithmeticException cause) {
            throw new DateTimeParseException("Text cannot be parsed to a Duration: overflow", text, 0, cause);
        }
    }

    private static long seconds(CharSequence text, String count, long scale, String unit) {
        try {
            return count == null ? 0 : Math.multiplyExact(Long.parseLong(count), scale);
        } catch (NumberFormatException | ArithmeticException cause) {
            throw new DateTimeParseException("Text cannot be parsed to a Duration: " + unit, text, 0, cause);
        }
    }
}
