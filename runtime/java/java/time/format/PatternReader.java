package java.time.format;

import java.time.temporal.ChronoField;

/** Appends the parts of a pattern such as "yyyy-MM-dd" to a builder. */
final class PatternReader {
    private static final String[] OFFSETS = {"+HHmm", "+HHMM", "+HH:MM", "+HHMMss", "+HH:MM:ss"};

    private final DateTimeFormatterBuilder builder;
    private final String pattern;
    private char letter;
    private int count;

    PatternReader(DateTimeFormatterBuilder builder, String pattern) {
        this.builder = builder;
        this.pattern = pattern;
    }

    void read() {
        for (int at = 0; at < pattern.length(); at += count) {
            letter = pattern.charAt(at);
            count = 1;
            if (letter >= 'A' && letter <= 'Z' || letter >= 'a' && letter <= 'z') {
                while (at + count < pattern.length() && pattern.charAt(at + count) == letter) {
                    count++;
                }
                readLetters();
            } else if (letter == '\'') {
                readQuoted(at);
            } else if (letter == '[') {
                builder.optionalStart();
            } else if (letter == ']') {
                if (!builder.isInOptionalSection()) {
                    throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
                }
                builder.optionalEnd();
            } else if (letter == '{' || letter == '}' || letter == '#') {
                throw new IllegalArgumentException("Pattern includes reserved character: '" + letter + "'");
            } else {
                builder.appendLiteral(letter);
            }
        }
    }

    private void readQuoted(int start) {
        int end = pattern.indexOf('\'', start + 1);
        while (end >= 0 && pattern.startsWith("''", end)) {
            end = pattern.indexOf('\'', end + 2);
        }
        if (end < 0) {
            throw new IllegalArgumentException("Pattern ends with an incomplete string literal: " + pattern);
        }
        builder.appendLiteral(end == start + 1 ? "'" : pattern.substring(start + 1, end).replace("''", "'"));
        count = end + 1 - start;
    }

    private void readLetters() {
        switch (letter) {
            case 'G' -> name(ChronoField.ERA);
            case 'u' -> year(ChronoField.YEAR);
            case 'y' -> year(ChronoField.YEAR_OF_ERA);
            case 'M', 'L' -> numberOrName(ChronoField.MONTH_OF_YEAR);
            case 'd' -> number(ChronoField.DAY_OF_MONTH, 2);
            case 'D' -> number(ChronoField.DAY_OF_YEAR, 3);
            case 'F' -> number(ChronoField.ALIGNED_WEEK_OF_MONTH, 1);
            case 'E' -> name(ChronoField.DAY_OF_WEEK);
            case 'a' -> builder.appendText(limited(ChronoField.AMPM_OF_DAY, 1), TextStyle.SHORT);
            case 'h' -> number(ChronoField.CLOCK_HOUR_OF_AMPM, 2);
            case 'K' -> number(ChronoField.HOUR_OF_AMPM, 2);
            case 'k' -> number(ChronoField.CLOCK_HOUR_OF_DAY, 2);
            case 'H' -> number(ChronoField.HOUR_OF_DAY, 2);
            case 'm' -> number(ChronoField.MINUTE_OF_HOUR, 2);
            case 's' -> number(ChronoField.SECOND_OF_MINUTE, 2);
            case 'S' -> builder.appendFraction(ChronoField.NANO_OF_SECOND, count, count, false);
            case 'A' -> builder.appendValue(ChronoField.MILLI_OF_DAY, count, 19, SignStyle.NOT_NEGATIVE);
            case 'n' -> builder.appendValue(ChronoField.NANO_OF_SECOND, count, 19, SignStyle.NOT_NEGATIVE);
            case 'N' -> builder.appendValue(ChronoField.NANO_OF_DAY, count, 19, SignStyle.NOT_NEGATIVE);
            case 'V', 'z' -> zone();
            case 'X', 'x', 'Z', 'O' -> offset();
            default -> throw "BQWYceqgpvw".indexOf(letter) >= 0 ? unsupported()
                    : new IllegalArgumentException("Unknown pattern letter: " + letter);
        }
    }

    private RuntimeException unsupported() {
        return new UnsupportedOperationException("Unsupported pattern letters: " + ("" + letter).repeat(count));
    }

    private ChronoField limited(ChronoField field, int most) {
        if (count > most) {
            throw new IllegalArgumentException("Too many pattern letters: " + letter);
        }
        return field;
    }

    private void year(ChronoField field) {
        if (count == 2) {
            builder.add(new NumberElement(field, 2, 2, SignStyle.NOT_NEGATIVE, 2000));
        } else {
            builder.appendValue(field, count, 19, count < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD);
        }
    }

    private void number(ChronoField field, int widest) {
        if (count == 1) {
            builder.appendValue(field);
        } else {
            builder.appendValue(limited(field, widest), count, widest, SignStyle.NOT_NEGATIVE);
        }
    }

    private void name(ChronoField field) {
        builder.appendText(limited(field, 5), count == 5 ? TextStyle.NARROW : count == 4 ? TextStyle.FULL
                : TextStyle.SHORT);
    }

    private void numberOrName(ChronoField field) {
        if (count <= 2) {
            number(field, 2);
        } else {
            name(field);
        }
    }

    private void zone() {
        if (letter == 'V' && count != 2) {
            throw new IllegalArgumentException("Pattern letter count must be 2: V");
        }
        if (count > 3) {
            throw unsupported();
        }
        builder.appendZoneId();
    }

    private void offset() {
        if (letter == 'O' && count != 1 && count != 4) {
            throw new IllegalArgumentException("Pattern letter count must be 1 or 4: O");
        }
        limited(ChronoField.OFFSET_SECONDS, 5);
        if (letter == 'O' || letter == 'Z' && count == 4) {
            builder.appendLocalizedOffset(count == 1 ? TextStyle.SHORT : TextStyle.FULL);
        } else if (letter == 'Z') {
            builder.appendOffset(count == 5 ? "+HH:MM:ss" : "+HHMM", count == 5 ? "Z" : "+0000");
        } else {
            builder.appendOffset(OFFSETS[count - 1], letter == 'X' ? "Z" : count == 1 ? "+00" : count % 2 == 0
                    ? "+0000" : "+00:00");
        }
    }
}
