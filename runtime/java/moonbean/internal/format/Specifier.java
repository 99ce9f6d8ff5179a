package moonbean.internal.format;

import java.util.FormatFlagsConversionMismatchException;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatFlagsException;
import java.util.IllegalFormatPrecisionException;
import java.util.IllegalFormatWidthException;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;

/** One {@code %} directive of a format, with the fixed text before it. The last of a chain has only text. */
final class Specifier {
    static final int ABSENT = -1;

    String text;
    Specifier next;

    /** From 1, or 0 when the directive names no argument. */
    int index;
    int flags;
    int width = ABSENT;
    int precision = ABSENT;

    /** In lower case, unless it follows {@code t}. */
    char conversion;
    boolean temporal;

    /** Most directives have no flags, and bit operations are slow on some VMs. */
    boolean has(int flag) {
        return flags != 0 && (flags & flag) != 0;
    }

    void check() {
        if (temporal) {
            forbidPrecision();
            if ("HIklMNLQpsSTzZaAbBCdehjmrRyYcDF".indexOf(conversion) < 0) {
                throw new UnknownFormatConversionException("t" + conversion);
            }
            checkTextFlags(Flags.ALTERNATE);
            return;
        }
        switch (conversion) {
            case 'b', 'h', 's' -> {
                forbid(conversion == 's' ? 0 : Flags.ALTERNATE);
                requireWidth(Flags.LEFT);
                forbid(Flags.NUMERIC);
            }
            case 'c' -> {
                forbidPrecision();
                checkTextFlags(Flags.ALTERNATE);
            }
            case 'd', 'o', 'x' -> {
                checkNumberFlags();
                forbidPrecision();
                forbid(conversion == 'd' ? Flags.ALTERNATE : Flags.GROUPED);
            }
            case '%', 'n' -> checkConstant();
            default -> {
                checkNumberFlags();
                forbid(conversion == 'a' ? Flags.PARENTHESES | Flags.GROUPED : 0);
                forbid(conversion == 'e' ? Flags.GROUPED : 0);
                forbid(conversion == 'g' ? Flags.ALTERNATE : 0);
            }
        }
    }

    private void checkTextFlags(int forbidden) {
        forbid(forbidden | Flags.NUMERIC);
        requireWidth(Flags.LEFT);
    }

    private void checkNumberFlags() {
        requireWidth(Flags.LEFT | Flags.ZEROS);
        if (has(Flags.PLUS) && has(Flags.SPACE) || has(Flags.LEFT) && has(Flags.ZEROS)) {
            throw new IllegalFormatFlagsException(Flags.toString(flags));
        }
    }

    private void checkConstant() {
        forbidPrecision();
        if (conversion == 'n' && width != ABSENT) {
            throw new IllegalFormatWidthException(width);
        }
        if (flags != 0 && (conversion == 'n' || flags != Flags.LEFT)) {
            throw new IllegalFormatFlagsException(Flags.toString(flags));
        }
        requireWidth(Flags.LEFT);
    }

    private void requireWidth(int needy) {
        if (width == ABSENT && has(needy)) {
            throw new MissingFormatWidthException(toString());
        }
    }

    private void forbidPrecision() {
        if (precision != ABSENT) {
            throw new IllegalFormatPrecisionException(precision);
        }
    }

    void forbid(int forbidden) {
        if (has(forbidden)) {
            throw new FormatFlagsConversionMismatchException(Flags.toString(flags & forbidden), conversion);
        }
    }

    IllegalFormatConversionException mismatch(Object argument) {
        return new IllegalFormatConversionException(conversion, argument.getClass());
    }

    String justify(String value) {
        if (width == ABSENT || value.length() >= width) {
            return value;
        }
        String padding = " ".repeat(width - value.length());
        return has(Flags.LEFT) ? value + padding : padding + value;
    }

    /** Puts the sign, and any zeros that fill the width, around the digits of a magnitude. */
    String signed(boolean negative, String radixMark, String digits, boolean fillable) {
        if (flags == 0) {
            return justify(negative ? "-" + radixMark + digits : radixMark + digits);
        }
        boolean enclosed = negative && has(Flags.PARENTHESES);
        String sign = enclosed ? "(" : negative ? "-" : has(Flags.PLUS) ? "+" : has(Flags.SPACE) ? " " : "";
        String head = sign + radixMark;
        String tail = enclosed ? digits + ")" : digits;
        if (fillable && has(Flags.ZEROS)) {
            head += Decimal.zeros(width - head.length() - tail.length());
        }
        return justify(head + tail);
    }

    /** For the letters in numbers, which no locale changes. */
    String cased(String ascii) {
        if (!has(Flags.UPPER)) {
            return ascii;
        }
        char[] letters = ascii.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] -= letters[i] >= 'a' ? 32 : 0;
        }
        return new String(letters);
    }

    @Override
    public String toString() {
        return "%" + Flags.toString(flags & ~Flags.UPPER)
                + (index > 0 && !has(Flags.PREVIOUS) && conversion != '%' ? index + "$" : "")
                + (width == ABSENT ? "" : "" + width)
                + (precision == ABSENT ? "" : "." + precision)
                + cased(temporal ? "t" + conversion : "" + conversion);
    }
}
