package moonbean.internal;

import java.io.PrintStream;
import java.util.Locale;
import moonbean.internal.format.Printer;

/** Where {@code String.format} and its kin get their text. */
public final class Format {
    private Format() {
    }

    public static String format(String format, Object[] arguments) {
        return format(Locale.getDefault(), format, arguments);
    }

    public static String format(Locale locale, String format, Object[] arguments) {
        StringBuilder text = new StringBuilder();
        Printer.<RuntimeException>print(text, piece -> text.append(piece), locale, format, arguments);
        return text.toString();
    }

    /** Prints each piece as soon as it is known, as {@code printf} does. */
    public static void print(PrintStream out, Locale locale, String format, Object[] arguments) {
        Printer.<RuntimeException>print(out, piece -> out.print(piece), locale, format, arguments);
    }
}
