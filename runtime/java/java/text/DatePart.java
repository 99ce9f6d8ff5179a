package java.text;

import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;

/** A run of one pattern letter, or else literal text. */
record DatePart(char letter, int count, String literal) {
    static List<DatePart> read(String pattern) {
        List<DatePart> parts = new ArrayList<>();
        boolean isQuoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char unit = pattern.charAt(at);
            if (unit == '\'' && !pattern.startsWith("''", at)) {
                isQuoted = !isQuoted;
            } else if (isQuoted || !(unit >= 'A' && unit <= 'Z' || unit >= 'a' && unit <= 'z')) {
                parts.add(new DatePart(' ', 0, "" + unit));
                at += unit == '\'' ? 1 : 0;
            } else {
                int start = at;
                while (at + 1 < pattern.length() && pattern.charAt(at + 1) == unit) {
                    at++;
                }
                parts.add(new DatePart(unit, at + 1 - start, null).checked());
            }
        }
        if (isQuoted) {
            throw new IllegalArgumentException("Unterminated quote");
        }
        return parts;
    }

    private DatePart checked() {
        if ("YwW".indexOf(letter) >= 0 || letter == 'z' && count > 3) {
            throw new UnsupportedOperationException("Unsupported pattern letters: " + ("" + letter).repeat(count));
        }
        if (letter == 'X' && count > 3) {
            throw new IllegalArgumentException("invalid ISO 8601 format: length=" + count);
        }
        if (field() == null) {
            throw new IllegalArgumentException("Illegal pattern character '" + letter + "'");
        }
        return this;
    }

    ChronoField field() {
        return switch (letter) {
            case 'G' -> ChronoField.ERA;
            case 'y' -> ChronoField.YEAR_OF_ERA;
            case 'M', 'L' -> ChronoField.MONTH_OF_YEAR;
            case 'D' -> ChronoField.DAY_OF_YEAR;
            case 'd' -> ChronoField.DAY_OF_MONTH;
            case 'F' -> ChronoField.ALIGNED_WEEK_OF_MONTH;
            case 'E', 'u' -> ChronoField.DAY_OF_WEEK;
            case 'a' -> ChronoField.AMPM_OF_DAY;
            case 'H' -> ChronoField.HOUR_OF_DAY;
            case 'k' -> ChronoField.CLOCK_HOUR_OF_DAY;
            case 'K' -> ChronoField.HOUR_OF_AMPM;
            case 'h' -> ChronoField.CLOCK_HOUR_OF_AMPM;
            case 'm' -> ChronoField.MINUTE_OF_HOUR;
            case 's' -> ChronoField.SECOND_OF_MINUTE;
            case 'S' -> ChronoField.MILLI_OF_SECOND;
            case 'z', 'Z', 'X' -> ChronoField.OFFSET_SECONDS;
            default -> null;
        };
    }

    boolean isName() {
        return "GEa".indexOf(letter) >= 0 || field() == ChronoField.MONTH_OF_YEAR && count >= 3;
    }

    boolean isNumber() {
        return literal == null && !isName() && field() != ChronoField.OFFSET_SECONDS;
    }
}
