package java.text;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import moonbean.internal.format.DateNames;
import moonbean.internal.format.DatePatterns;

public class SimpleDateFormat extends DateFormat {
    private final Locale locale;
    private String pattern;
    private List<DatePart> parts;

    public SimpleDateFormat() {
        this(DatePatterns.both(SHORT, SHORT, Locale.getDefault()));
    }

    public SimpleDateFormat(String pattern) {
        this(pattern, Locale.getDefault());
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        this.locale = Objects.requireNonNull(locale);
        this.parts = DatePart.read(pattern);
        this.pattern = pattern;
    }

    public String toPattern() {
        return pattern;
    }

    public void applyPattern(String newPattern) {
        parts = DatePart.read(newPattern);
        pattern = newPattern;
    }

    public StringBuffer format(Date date, StringBuffer target, FieldPosition position) {
        int offset = getTimeZone().getOffset(date.getTime()) / 1_000;
        LocalDateTime local = LocalDateTime.ofInstant(date.toInstant(), ZoneOffset.ofTotalSeconds(offset));
        for (DatePart part : parts) {
            target.append(part.literal() != null ? part.literal() : textOf(part, local, offset));
        }
        return target;
    }

    private String textOf(DatePart part, LocalDateTime local, int offset) {
        if (part.isName()) {
            boolean isFull = part.count() > 3 && part.letter() != 'G';
            return DateNames.of(local, part.field(), isFull ? TextStyle.FULL : TextStyle.SHORT, locale);
        }
        if (part.isNumber()) {
            int value = local.get(part.field());
            return DateNames.padded(part.letter() == 'y' && part.count() == 2 ? value % 100 : value, part.count());
        }
        if (part.letter() != 'X') {
            return part.letter() == 'z' ? getTimeZone().getID() : DateNames.offset(offset, "");
        }
        String text = DateNames.offset(offset, part.count() == 3 ? ":" : "");
        return offset == 0 ? "Z" : part.count() == 1 ? text.substring(0, 3) : text;
    }

    public Date parse(String text, ParsePosition position) {
        return new DateReader(text, locale, isLenient()).read(parts, position, getTimeZone());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SimpleDateFormat that && getClass() == that.getClass() && pattern.equals(that.pattern)
                && locale.equals(that.locale) && getTimeZone().equals(that.getTimeZone())
                && isLenient() == that.isLenient();
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }
}
