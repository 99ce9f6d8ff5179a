package moonbean.internal.format;

import moonbean.internal.Format;

/**
 * What {@code Formattable} extends. A constant format that meets such an argument is handed to it, so the formatter is
 * only in programs that have one.
 */
public interface NeedsFormatter {
    default String formatAmong(String format, Object[] arguments) {
        return Format.format(format, arguments);
    }
}
