package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import moonbean.internal.Bytes;
import moonbean.internal.format.DatePatterns;

public class MessageFormat extends Format {
    private Locale locale;
    /** One more than the placeholders, which stand between them. */
    private List<String> literals;
    private List<Placeholder> placeholders;

    /** The format is null where the argument's class decides. */
    private record Placeholder(int index, Format format) {
    }

    public MessageFormat(String pattern) {
        this(pattern, Locale.getDefault());
    }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        applyPattern(pattern);
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).format(arguments);
    }

    public Locale getLocale() {
        return locale;
    }

    public void setLocale(Locale locale) {
        this.locale = locale;
    }

    public void applyPattern(String pattern) {
        literals = new ArrayList<>();
        placeholders = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        boolean isQuoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char unit = pattern.charAt(at);
            if (unit == '\'' && !pattern.startsWith("''", at)) {
                isQuoted = !isQuoted;
            } else if (unit == '{' && !isQuoted) {
                literals.add(literal.toString());
                literal.setLength(0);
                at = readPlaceholder(pattern, at + 1);
            } else {
                literal.append(unit);
                at += unit == '\'' ? 1 : 0;
            }
        }
        literals.add(literal.toString());
    }

    /** Gives the position of the closing brace. */
    private int readPlaceholder(String pattern, int start) {
        String[] pieces = {"", "", ""};
        int piece = 0;
        int depth = 0;
        boolean isQuoted = false;
        for (int at = start; at < pattern.length(); at++) {
            char unit = pattern.charAt(at);
            isQuoted ^= unit == '\'';
            depth += isQuoted ? 0 : unit == '{' ? 1 : unit == '}' ? -1 : 0;
            if (depth < 0) {
                pieces[piece] = pattern.substring(start, at);
                placeholders.add(new Placeholder(indexOf(pieces[0]), formatOf(pieces[1].trim(), pieces[2])));
                return at;
            }
            if (unit == ',' && !isQuoted && piece < 2) {
                pieces[piece++] = pattern.substring(start, at);
                start = at + 1;
            }
        }
        if (depth == 0) {
            throw new IllegalArgumentException("Unmatched braces in the pattern.");
        }
        // The JVM drops a placeholder that lacks more than one closing brace, with all that follows it.
        return pattern.length();
    }

    private static int indexOf(String text) {
        int index;
        try {
            index = Integer.parseInt(text);
        } catch (NumberFormatException cause) {
            throw new IllegalArgumentException("can't parse argument number: " + text, cause);
        }
        if (index < 0) {
            throw new IllegalArgumentException("negative argument number: " + index);
        }
        return index;
    }

    private Format formatOf(String type, String style) {
        String keyword = Bytes.lower(style.trim());
        int dateStyle = keyword.isEmpty() ? DateFormat.DEFAULT
                : List.of("full", "long", "medium", "short").indexOf(keyword);
        return switch (Bytes.lower(type)) {
            case "" -> null;
            case "number" -> switch (keyword) {
                case "" -> NumberFormat.getInstance(locale);
                case "integer" -> NumberFormat.getIntegerInstance(locale);
                case "percent" -> NumberFormat.getPercentInstance(locale);
                case "currency", "compact_short", "compact_long" -> throw unsupported(keyword);
                default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
            };
            case "date" -> new SimpleDateFormat(dateStyle < 0 ? style : DatePatterns.date(dateStyle, locale), locale);
            case "time" -> new SimpleDateFormat(dateStyle < 0 ? style : DatePatterns.time(dateStyle, locale), locale);
            case "choice" -> choiceOf(style);
            case "list", "dtf_date", "dtf_time", "dtf_datetime" -> throw unsupported(type);
            default -> throw new IllegalArgumentException("unknown format type: " + type);
        };
    }

    private static Format choiceOf(String style) {
        try {
            return new ChoiceFormat(style);
        } catch (IllegalArgumentException cause) {
            throw new IllegalArgumentException("Choice Pattern incorrect: " + style, cause);
        }
    }

    private static RuntimeException unsupported(String format) {
        return new UnsupportedOperationException("Unsupported format in a message: " + format);
    }

    public Format[] getFormats() {
        Format[] formats = new Format[placeholders.size()];
        Arrays.setAll(formats, position -> placeholders.get(position).format);
        return formats;
    }

    public void setFormat(int position, Format format) {
        placeholders = new ArrayList<>(placeholders);
        placeholders.set(position, new Placeholder(placeholders.get(position).index, format));
    }

    public void setFormatByArgumentIndex(int index, Format format) {
        placeholders = new ArrayList<>(placeholders);
        placeholders.replaceAll(one -> one.index == index ? new Placeholder(index, format) : one);
    }

    public final StringBuffer format(Object arguments, StringBuffer target, FieldPosition position) {
        return format((Object[]) arguments, target, position);
    }

    public final StringBuffer format(Object[] arguments, StringBuffer target, FieldPosition position) {
        for (int index = 0; index < placeholders.size(); index++) {
            target.append(literals.get(index)).append(textOf(placeholders.get(index), arguments));
        }
        return target.append(literals.get(placeholders.size()));
    }

    private String textOf(Placeholder placeholder, Object[] arguments) {
        if (arguments == null || placeholder.index >= arguments.length) {
            return "{" + placeholder.index + "}";
        }
        Object value = arguments[placeholder.index];
        Format format = placeholder.format != null ? placeholder.format : defaultFormat(value);
        String text = value == null || format == null ? "" + value : format.format(value);
        return format instanceof ChoiceFormat && text.contains("{") ? new MessageFormat(text, locale).format(arguments)
                : text;
    }

    private Format defaultFormat(Object value) {
        if (value instanceof Date) {
            return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale);
        }
        return value instanceof Number ? NumberFormat.getInstance(locale) : null;
    }

    public Object[] parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Object[] values = parse(text, position);
        if (position.getIndex() == 0) {
            throw new ParseException("MessageFormat parse error!", position.getErrorIndex());
        }
        return values;
    }

    public Object[] parse(String text, ParsePosition position) {
        int count = 0;
        for (Placeholder placeholder : placeholders) {
            count = Math.max(count, placeholder.index + 1);
        }
        Object[] values = new Object[count];
        int at = position.getIndex();
        for (int index = 0; text.startsWith(literals.get(index), at); index++) {
            at += literals.get(index).length();
            if (index == placeholders.size()) {
                position.setIndex(at);
                return values;
            }
            int end = parse(placeholders.get(index), text, at, literals.get(index + 1), values);
            if (end < 0) {
                break;
            }
            at = end;
        }
        position.setErrorIndex(at);
        return null;
    }

    /** Gives the position after the value, or -1. Text without a format reaches up to the literal that follows. */
    private static int parse(Placeholder placeholder, String text, int at, String following, Object[] values) {
        if (placeholder.format != null) {
            ParsePosition position = new ParsePosition(at);
            values[placeholder.index] = placeholder.format.parseObject(text, position);
            return position.getIndex() == at ? -1 : position.getIndex();
        }
        int end = following.isEmpty() ? text.length() : text.indexOf(following, at);
        if (end >= 0 && !text.substring(at, end).equals("{" + placeholder.index + "}")) {
            values[placeholder.index] = text.substring(at, end);
        }
        return end;
    }

    public Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MessageFormat that && literals.equals(that.literals)
                && placeholders.equals(that.placeholders) && Objects.equals(locale, that.locale);
    }

    @Override
    public int hashCode() {
        return String.join("", literals).hashCode();
    }
}
