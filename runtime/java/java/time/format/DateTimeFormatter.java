package java.time.format;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Objects;
import moonbean.internal.format.DatePatterns;

public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE = strict(new DateTimeFormatterBuilder()
            .appendValue(YEAR, 4, 10, SignStyle.EXCEEDS_PAD).appendLiteral('-')
            .appendValue(MONTH_OF_YEAR, 2).appendLiteral('-').appendValue(DAY_OF_MONTH, 2));
    public static final DateTimeFormatter ISO_LOCAL_TIME = strict(new DateTimeFormatterBuilder()
            .appendValue(HOUR_OF_DAY, 2).appendLiteral(':').appendValue(MINUTE_OF_HOUR, 2)
            .optionalStart().appendLiteral(':').appendValue(SECOND_OF_MINUTE, 2)
            .optionalStart().appendFraction(NANO_OF_SECOND, 0, 9, true));
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME =
            strict(iso().append(ISO_LOCAL_DATE).appendLiteral('T').append(ISO_LOCAL_TIME));
    public static final DateTimeFormatter ISO_OFFSET_DATE = strict(iso().append(ISO_LOCAL_DATE).appendOffsetId());
    public static final DateTimeFormatter ISO_OFFSET_TIME = strict(iso().append(ISO_LOCAL_TIME).appendOffsetId());
    public static final DateTimeFormatter ISO_OFFSET_DATE_TIME =
            strict(iso().append(ISO_LOCAL_DATE_TIME).parseLenient().appendOffsetId().parseStrict());
    public static final DateTimeFormatter ISO_ZONED_DATE_TIME = strict(withRegion(iso().append(ISO_OFFSET_DATE_TIME)));
    public static final DateTimeFormatter ISO_DATE =
            strict(iso().append(ISO_LOCAL_DATE).optionalStart().appendOffsetId());
    public static final DateTimeFormatter ISO_TIME =
            strict(iso().append(ISO_LOCAL_TIME).optionalStart().appendOffsetId());
    public static final DateTimeFormatter ISO_DATE_TIME =
            strict(withRegion(iso().append(ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId()));
    public static final DateTimeFormatter ISO_ORDINAL_DATE = strict(iso()
            .appendValue(YEAR, 4, 10, SignStyle.EXCEEDS_PAD).appendLiteral('-').appendValue(DAY_OF_YEAR, 3)
            .optionalStart().appendOffsetId());
    public static final DateTimeFormatter ISO_INSTANT = strict(iso().appendInstant());
    public static final DateTimeFormatter BASIC_ISO_DATE = strict(iso()
            .appendValue(YEAR, 4).appendValue(MONTH_OF_YEAR, 2).appendValue(DAY_OF_MONTH, 2)
            .optionalStart().parseLenient().appendOffset("+HHMMss", "Z").parseStrict());
    public static final DateTimeFormatter RFC_1123_DATE_TIME = iso().parseLenient()
            .optionalStart().appendText(DAY_OF_WEEK, TextStyle.SHORT).appendLiteral(", ").optionalEnd()
            .appendPattern("d MMM ").appendValue(YEAR, 4).appendPattern(" HH:mm[:ss] ").appendOffset("+HHMM", "GMT")
            .toFormatter(Locale.US);

    final Section elements;
    private final Locale locale;
    private final ResolverStyle style;
    private final ZoneId zone;

    DateTimeFormatter(Section elements, Locale locale, ResolverStyle style, ZoneId zone) {
        this.elements = elements;
        this.locale = locale;
        this.style = style;
        this.zone = zone;
    }

    private static DateTimeFormatterBuilder iso() {
        return new DateTimeFormatterBuilder().parseCaseInsensitive();
    }

    private static DateTimeFormatterBuilder withRegion(DateTimeFormatterBuilder builder) {
        return builder.optionalStart().appendLiteral('[').parseCaseSensitive().appendZoneRegionId().appendLiteral(']');
    }

    private static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
        return builder.toFormatter().withResolverStyle(ResolverStyle.STRICT);
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return ofPattern(pattern, Locale.getDefault());
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter(locale);
    }

    public static DateTimeFormatter ofLocalizedDate(FormatStyle style) {
        return localized(DatePatterns.date(style.ordinal(), Locale.US));
    }

    public static DateTimeFormatter ofLocalizedTime(FormatStyle style) {
        return localized(DatePatterns.time(style.ordinal(), Locale.US));
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) {
        return ofLocalizedDateTime(style, style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle dateStyle, FormatStyle timeStyle) {
        return localized(DatePatterns.both(dateStyle.ordinal(), timeStyle.ordinal(), Locale.US));
    }

    private static DateTimeFormatter localized(String pattern) {
        return new DateTimeFormatterBuilder().add(new AmericanOnly()).appendPattern(pattern).toFormatter();
    }

    public Locale getLocale() {
        return locale;
    }

    public ZoneId getZone() {
        return zone;
    }

    public ResolverStyle getResolverStyle() {
        return style;
    }

    public DateTimeFormatter withLocale(Locale other) {
        return new DateTimeFormatter(elements, other, style, zone);
    }

    public DateTimeFormatter withZone(ZoneId other) {
        return new DateTimeFormatter(elements, locale, style, other);
    }

    public DateTimeFormatter withResolverStyle(ResolverStyle other) {
        return new DateTimeFormatter(elements, locale, other, zone);
    }

    public String format(TemporalAccessor value) {
        Printing printing = new Printing(inZone(Objects.requireNonNull(value, "temporal")), locale);
        elements.print(printing);
        return printing.text.toString();
    }

    public void formatTo(TemporalAccessor value, Appendable target) {
        try {
            target.append(format(value));
        } catch (IOException cause) {
            throw new DateTimeException(cause.getMessage(), cause);
        }
    }

    private TemporalAccessor inZone(TemporalAccessor value) {
        if (zone == null) {
            return value;
        }
        return value.isSupported(ChronoField.INSTANT_SECONDS) ? Instant.from(value).atZone(zone)
                : new Zoned(value, zone);
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, parsed -> parsed);
    }

    public <T> T parse(CharSequence input, TemporalQuery<T> query) {
        String text = Objects.requireNonNull(input, "text").toString();
        Parsed parsed = new Parsed(locale);
        int end;
        try {
            end = elements.parse(parsed, text, 0);
            if (end == text.length()) {
                parsed.zone = parsed.zone != null ? parsed.zone : zone;
                Resolver.resolve(parsed, style);
                return parsed.query(query);
            }
        } catch (DateTimeException | ArithmeticException cause) {
            throw new DateTimeParseException(failure(text) + ": " + cause.getMessage(), text, 0, cause);
        }
        int index = end < 0 ? ~end : end;
        throw new DateTimeParseException(failure(text) + (end < 0 ? "" : ", unparsed text found") + " at index "
                + index, text, index);
    }

    private static String failure(String text) {
        return "Text '" + (text.length() > 64 ? text.substring(0, 64) + "..." : text) + "' could not be parsed";
    }

    /** A value that has no instant, with the formatter's zone. */
    private record Zoned(TemporalAccessor value, ZoneId zone) implements TemporalAccessor {
        public boolean isSupported(TemporalField field) {
            return value.isSupported(field);
        }

        public long getLong(TemporalField field) {
            return value.getLong(field);
        }

        @SuppressWarnings("unchecked")
        public <R> R query(TemporalQuery<R> query) {
            return query == TemporalQueries.zoneId() ? (R) zone : query.queryFrom(this);
        }
    }

    /** Refuses the locales whose localized formats are not the American ones. */
    private record AmericanOnly() implements Element {
        public boolean print(Printing printing) {
            DatePatterns.requireAmerican(printing.locale);
            return true;
        }

        public int parse(Parsed parsed, String text, int at) {
            DatePatterns.requireAmerican(parsed.locale);
            return at;
        }
    }
}
