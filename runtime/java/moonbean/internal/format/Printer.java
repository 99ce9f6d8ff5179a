package moonbean.internal.format;

import java.util.Formattable;
import java.util.Formatter;
import java.util.IllegalFormatCodePointException;
import java.util.Locale;
import java.util.MissingFormatArgumentException;
import moonbean.internal.ParseCache;

/** Writes a format piece by piece, so what precedes a bad argument has been written when the exception comes. */
public final class Printer {
    private static final ParseCache<Specifier> CACHE = new ParseCache<>();

    private Printer() {
    }

    /** Appends to a destination. Its own type of exception spares a builder or a print stream the cost of a catch. */
    public interface Output<E extends Exception> {
        void append(String piece) throws E;
    }

    /** The target is what the output appends to, and what a {@link Formattable} is given. */
    public static <E extends Exception> void print(
            Appendable target, Output<E> out, Locale locale, String format, Object[] arguments) throws E {
        Specifier specifier = CACHE.get(format);
        if (specifier == null) {
            specifier = new FormatParser(format).parse();
            CACHE.put(format, specifier);
        }
        int ordinary = 0;
        int index = 0;
        for (; ; specifier = specifier.next) {
            if (!specifier.text.isEmpty()) {
                out.append(specifier.text);
            }
            if (specifier.next == null) {
                return;
            }
            if (specifier.conversion == 'n' || specifier.conversion == '%') {
                out.append(specifier.conversion == 'n' ? "\n" : specifier.justify("%"));
                continue;
            }
            if (!specifier.has(Flags.PREVIOUS)) {
                index = specifier.index > 0 ? specifier.index : ++ordinary;
            }
            if (index == 0 || arguments != null && index > arguments.length) {
                throw new MissingFormatArgumentException(specifier.toString());
            }
            Object value = arguments == null ? null : arguments[index - 1];
            if (specifier.conversion == 's' && !specifier.temporal && value instanceof Formattable formattable) {
                int flags = specifier.flags & (Flags.LEFT | Flags.UPPER | Flags.ALTERNATE);
                formattable.formatTo(new Formatter(target, locale), flags, specifier.width, specifier.precision);
            } else {
                out.append(convert(specifier, value, locale));
            }
        }
    }

    private static String convert(Specifier specifier, Object value, Locale locale) {
        if (specifier.temporal) {
            if (value instanceof DateArgument date) {
                return text(specifier, date.formatDate(specifier, locale), locale);
            }
            if (value instanceof Long) {
                throw new UnsupportedOperationException("Pass a Date instead of a long to " + specifier);
            }
            if (value != null) {
                throw specifier.mismatch(value);
            }
        } else if (specifier.conversion == 'b') {
            boolean truth = value instanceof Boolean boxed ? boxed.booleanValue() : value != null;
            return text(specifier, String.valueOf(truth), locale);
        } else if (specifier.conversion == 's') {
            specifier.forbid(Flags.ALTERNATE);
        }
        if (value == null) {
            return text(specifier, "null", locale);
        }
        return switch (specifier.conversion) {
            case 's' -> text(specifier, "" + value, locale);
            case 'd', 'o', 'x' -> Integers.format(specifier, value, locale);
            case 'c' -> text(specifier, character(specifier, value), locale);
            case 'h' -> text(specifier, Integer.toHexString(value.hashCode()), locale);
            default -> Floats.format(specifier, value, locale);
        };
    }

    private static String text(Specifier specifier, String whole, Locale locale) {
        int limit = specifier.precision;
        String text = limit != Specifier.ABSENT && limit < whole.length() ? whole.substring(0, limit) : whole;
        if (specifier.has(Flags.UPPER)) {
            text = text.toUpperCase(locale == null ? Locale.getDefault() : locale);
        }
        return specifier.justify(text);
    }

    private static String character(Specifier specifier, Object value) {
        if (value instanceof Character) {
            return value.toString();
        }
        if (!(value instanceof Integer || value instanceof Short || value instanceof Byte)) {
            throw specifier.mismatch(value);
        }
        int codePoint = ((Number) value).intValue();
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalFormatCodePointException(codePoint);
        }
        return Character.toString(codePoint);
    }
}
