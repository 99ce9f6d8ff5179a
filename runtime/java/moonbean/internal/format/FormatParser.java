package moonbean.internal.format;

import java.util.DuplicateFormatFlagsException;
import java.util.IllegalFormatArgumentIndexException;
import java.util.IllegalFormatPrecisionException;
import java.util.IllegalFormatWidthException;
import java.util.UnknownFormatConversionException;

/** Turns a format into a chain of specifiers, all checked before anything is printed. */
final class FormatParser {
    private static final int OVERFLOW = Integer.MIN_VALUE;

    private final String format;
    private int position;

    FormatParser(String format) {
        this.format = format;
    }

    Specifier parse() {
        Specifier first = new Specifier();
        Specifier last = first;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', position)) {
            last.text = format.substring(position, percent);
            position = percent + 1;
            read(last);
            last.check();
            last.next = new Specifier();
            last = last.next;
        }
        last.text = format.substring(position);
        return first;
    }

    private char peek() {
        return position < format.length() ? format.charAt(position) : '\0';
    }

    private static boolean isConversion(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '%';
    }

    private int number() {
        int start = position;
        double value = 0;
        for (char c = peek(); c >= '0' && c <= '9'; c = peek()) {
            value = value * 10 + (c - '0');
            position++;
        }
        return position == start ? Specifier.ABSENT : value > Integer.MAX_VALUE ? OVERFLOW : (int) value;
    }

    private void read(Specifier specifier) {
        int start = position;
        int index = number();
        if (index != Specifier.ABSENT && peek() == '$') {
            position++;
        } else {
            index = Specifier.ABSENT;
            position = start;
        }
        int flagsStart = position;
        while (peek() != '^' && Flags.LETTERS.indexOf(peek()) >= 0) {
            position++;
        }
        String flags = format.substring(flagsStart, position);
        specifier.width = number();
        boolean dotted = peek() == '.';
        if (dotted) {
            position++;
            specifier.precision = number();
        }
        char letter = peek();
        position++;
        if (!isConversion(letter) || dotted && specifier.precision == Specifier.ABSENT) {
            throw new UnknownFormatConversionException(
                    start < format.length() ? format.substring(start, start + 1) : "%");
        }
        if (index == 0 || index == OVERFLOW) {
            throw new IllegalFormatArgumentIndexException(index);
        }
        specifier.index = Math.max(index, 0);
        specifier.flags = parseFlags(flags);
        if (specifier.width == OVERFLOW) {
            throw new IllegalFormatWidthException(OVERFLOW);
        }
        if (specifier.precision == OVERFLOW) {
            throw new IllegalFormatPrecisionException(OVERFLOW);
        }
        setConversion(specifier, letter);
    }

    private static int parseFlags(String letters) {
        int flags = 0;
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            if (letters.indexOf(letter) < i) {
                throw new DuplicateFormatFlagsException("" + letter);
            }
            flags |= 1 << Flags.LETTERS.indexOf(letter);
        }
        return flags;
    }

    private void setConversion(Specifier specifier, char letter) {
        specifier.temporal = (letter == 't' || letter == 'T') && isConversion(peek());
        if (!specifier.temporal && "bBhHsScCdoxXeEfgGaA%n".indexOf(letter) < 0) {
            throw new UnknownFormatConversionException("" + letter);
        }
        boolean upper = letter >= 'A' && letter <= 'Z';
        specifier.flags |= upper ? Flags.UPPER : 0;
        specifier.conversion = specifier.temporal ? format.charAt(position++) : upper ? (char) (letter + 32) : letter;
    }
}
