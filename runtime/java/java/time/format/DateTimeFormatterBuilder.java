package java.time.format;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Objects;

public final class DateTimeFormatterBuilder {
    /** The whole formatter, and then the optional sections that are still open. */
    private final ArrayList<ArrayList<Element>> open = new ArrayList<>();

    public DateTimeFormatterBuilder() {
        open.add(new ArrayList<>());
    }

    DateTimeFormatterBuilder add(Element element) {
        open.getLast().add(element);
        return this;
    }

    public DateTimeFormatterBuilder parseCaseSensitive() {
        return add(new Setting(parsed -> parsed.ignoresCase = false));
    }

    public DateTimeFormatterBuilder parseCaseInsensitive() {
        return add(new Setting(parsed -> parsed.ignoresCase = true));
    }

    public DateTimeFormatterBuilder parseStrict() {
        return add(new Setting(parsed -> parsed.isLenient = false));
    }

    public DateTimeFormatterBuilder parseLenient() {
        return add(new Setting(parsed -> parsed.isLenient = true));
    }

    public DateTimeFormatterBuilder parseDefaulting(TemporalField field, long value) {
        return add(new Setting(parsed -> parsed.fields.putIfAbsent(field, value)));
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field) {
        return appendValue(field, 1, 19, SignStyle.NORMAL);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int width) {
        return appendValue(field, width, width, SignStyle.NOT_NEGATIVE);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int minWidth, int maxWidth, SignStyle signs) {
        checkWidths(minWidth, maxWidth, 1, 19);
        return add(new NumberElement(field, minWidth, maxWidth, signs, 0));
    }

    public DateTimeFormatterBuilder appendFraction(TemporalField field, int minWidth, int maxWidth, boolean hasPoint) {
        if (!field.range().isFixed()) {
            throw new IllegalArgumentException("Field must have a fixed set of values: " + field);
        }
        checkWidths(minWidth, maxWidth, 0, 9);
        return add(new FractionElement(field, minWidth, maxWidth, hasPoint));
    }

    private static void checkWidths(int minWidth, int maxWidth, int least, int most) {
        if (minWidth < least || minWidth > most) {
            throw new IllegalArgumentException("Minimum width must be from " + least + " to " + most
                    + " inclusive but was " + minWidth);
        }
        if (maxWidth < Math.max(minWidth, 1) || maxWidth > most) {
            throw new IllegalArgumentException("Maximum width must be from " + Math.max(minWidth, 1) + " to " + most
                    + " inclusive but was " + maxWidth);
        }
    }

    public DateTimeFormatterBuilder appendText(TemporalField field) {
        return appendText(field, TextStyle.FULL);
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, TextStyle style) {
        return add(new TextElement(field, style));
    }

    public DateTimeFormatterBuilder appendInstant() {
        return add(new InstantElement());
    }

    public DateTimeFormatterBuilder appendOffsetId() {
        return appendOffset("+HH:MM:ss", "Z");
    }

    public DateTimeFormatterBuilder appendOffset(String pattern, String zeroText) {
        String rest = pattern.substring(pattern.startsWith("+HH") ? 3 : pattern.startsWith("+H") ? 2 : 0);
        if (rest.equals(pattern)
                || !"||mm|:mm|MM|:MM|MMss|:MM:ss|MMSS|:MM:SS|mmss|:mm:ss|".contains("|" + rest + "|")) {
            throw new IllegalArgumentException("Invalid zone offset pattern: " + pattern);
        }
        return add(new OffsetElement("", pattern, zeroText));
    }

    public DateTimeFormatterBuilder appendLocalizedOffset(TextStyle style) {
        if (style != TextStyle.FULL && style != TextStyle.SHORT) {
            throw new IllegalArgumentException("Style must be either full or short");
        }
        return add(new OffsetElement("GMT", style == TextStyle.FULL ? "+HH:MM:ss" : "+H:mm:ss", ""));
    }

    public DateTimeFormatterBuilder appendZoneId() {
        return add(new ZoneElement(TemporalQueries.zoneId()));
    }

    public DateTimeFormatterBuilder appendZoneOrOffsetId() {
        return add(new ZoneElement(TemporalQueries.zone()));
    }

    public DateTimeFormatterBuilder appendZoneRegionId() {
        return add(new ZoneElement(value -> {
            ZoneId zone = value.query(TemporalQueries.zoneId());
            return zone instanceof ZoneOffset ? null : zone;
        }));
    }

    public DateTimeFormatterBuilder appendLiteral(char literal) {
        return appendLiteral("" + literal);
    }

    public DateTimeFormatterBuilder appendLiteral(String literal) {
        return literal.isEmpty() ? this : add(new Literal(literal));
    }

    public DateTimeFormatterBuilder append(DateTimeFormatter formatter) {
        return add(formatter.elements);
    }

    public DateTimeFormatterBuilder appendOptional(DateTimeFormatter formatter) {
        return add(new Section(formatter.elements.elements(), true));
    }

    public DateTimeFormatterBuilder appendPattern(String pattern) {
        new PatternReader(this, Objects.requireNonNull(pattern, "pattern")).read();
        return this;
    }

    public DateTimeFormatterBuilder optionalStart() {
        open.add(new ArrayList<>());
        return this;
    }

    public DateTimeFormatterBuilder optionalEnd() {
        if (!isInOptionalSection()) {
            throw new IllegalStateException(
                    "Cannot call optionalEnd() as there was no previous call to optionalStart()");
        }
        return add(new Section(open.removeLast(), true));
    }

    boolean isInOptionalSection() {
        return open.size() > 1;
    }

    public DateTimeFormatter toFormatter() {
        return toFormatter(Locale.getDefault());
    }

    public DateTimeFormatter toFormatter(Locale locale) {
        while (isInOptionalSection()) {
            optionalEnd();
        }
        return new DateTimeFormatter(new Section(new ArrayList<>(open.get(0)), false),
                Objects.requireNonNull(locale, "locale"), ResolverStyle.SMART, null);
    }
}
