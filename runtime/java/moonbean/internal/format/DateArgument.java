package moonbean.internal.format;

import static moonbean.internal.format.DateNames.padded;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import moonbean.internal.Bytes;

/**
 * The superclass of what the {@code %t} directives take. Their code is in an instance method, so that only a program
 * that makes a date contains it.
 */
public abstract class DateArgument {
    protected DateArgument() {
    }

    final String formatDate(Specifier specifier, Locale locale) {
        TemporalAccessor value = this instanceof Date date ? date.toInstant().atZone(TimeZone.getDefault().toZoneId())
                : (TemporalAccessor) this;
        try {
            return part(value, specifier.conversion, locale == null ? Locale.US : locale);
        } catch (UnsupportedTemporalTypeException lacking) {
            throw specifier.mismatch(this);
        }
    }

    private static String part(TemporalAccessor value, char conversion, Locale locale) {
        // P and U are no conversions of their own: they stand for AM or PM, and for the year with its sign.
        String parts = switch (conversion) {
            case 'R' -> "H:M";
            case 'T' -> "H:M:S";
            case 'r' -> "I:M:S P";
            case 'D' -> "m/d/y";
            case 'F' -> "U-m-d";
            case 'c' -> "a b d H:M:S Z Y";
            default -> "" + conversion;
        };
        StringBuilder text = new StringBuilder();
        for (char letter : parts.toCharArray()) {
            text.append(letter < 'A' ? "" + letter : field(value, letter, locale));
        }
        return text.toString();
    }

    private static String field(TemporalAccessor value, char conversion, Locale locale) {
        return switch (conversion) {
            case 'H', 'k' -> padded(value.get(ChronoField.HOUR_OF_DAY), conversion == 'H' ? 2 : 1);
            case 'I', 'l' -> padded(value.get(ChronoField.CLOCK_HOUR_OF_AMPM), conversion == 'I' ? 2 : 1);
            case 'M' -> padded(value.get(ChronoField.MINUTE_OF_HOUR), 2);
            case 'S' -> padded(value.get(ChronoField.SECOND_OF_MINUTE), 2);
            case 'L' -> padded(value.get(ChronoField.MILLI_OF_SECOND), 3);
            case 'N' -> padded(value.get(ChronoField.NANO_OF_SECOND), 9);
            case 'p' -> Bytes.lower(field(value, 'P', locale));
            case 'P' -> DateNames.of(value, ChronoField.AMPM_OF_DAY, TextStyle.SHORT, locale);
            case 'z' -> DateNames.offset((int) value.getLong(ChronoField.OFFSET_SECONDS), "");
            case 'Z' -> value instanceof ZonedDateTime zoned ? zoned.getZone().getId()
                    : ZoneOffset.ofTotalSeconds((int) value.getLong(ChronoField.OFFSET_SECONDS)).getId();
            case 's' -> "" + value.getLong(ChronoField.INSTANT_SECONDS);
            case 'Q' -> "" + (value.getLong(ChronoField.INSTANT_SECONDS) * 1_000
                    + value.get(ChronoField.MILLI_OF_SECOND));
            case 'B' -> DateNames.of(value, ChronoField.MONTH_OF_YEAR, TextStyle.FULL, locale);
            case 'b', 'h' -> DateNames.of(value, ChronoField.MONTH_OF_YEAR, TextStyle.SHORT, locale);
            case 'A' -> DateNames.of(value, ChronoField.DAY_OF_WEEK, TextStyle.FULL, locale);
            case 'a' -> DateNames.of(value, ChronoField.DAY_OF_WEEK, TextStyle.SHORT, locale);
            case 'C' -> padded(value.get(ChronoField.YEAR_OF_ERA) / 100, 2);
            case 'Y' -> padded(value.get(ChronoField.YEAR_OF_ERA), 4);
            case 'U' -> signedYear(value.get(ChronoField.YEAR));
            case 'y' -> padded(value.get(ChronoField.YEAR_OF_ERA) % 100, 2);
            case 'j' -> padded(value.get(ChronoField.DAY_OF_YEAR), 3);
            case 'm' -> padded(value.get(ChronoField.MONTH_OF_YEAR), 2);
            default -> padded(value.get(ChronoField.DAY_OF_MONTH), conversion == 'd' ? 2 : 1);
        };
    }

    private static String signedYear(int year) {
        return (year < 0 ? "-" : year > 9999 ? "+" : "") + padded(Math.abs(year), 4);
    }
}
