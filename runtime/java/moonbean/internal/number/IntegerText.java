package moonbean.internal.number;

import java.util.Objects;
import moonbean.internal.OutOfLine;

/** Reads and writes {@code int} and {@code long} values in any radix. */
public final class IntegerText {
    private IntegerText() {
    }

    public static boolean isRadix(int radix) {
        return radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX;
    }

    public static String signed(long value, int radix) {
        return value < 0 ? "-" + unsigned(-value, radix) : unsigned(value, radix);
    }

    public static String unsigned(long value, int radix) {
        if (!isRadix(radix)) {
            radix = 10;
        }
        String text = "";
        do {
            long rest = Long.divideUnsigned(value, radix);
            text = Character.forDigit((int) (value - rest * radix), radix) + text;
            value = rest;
        } while (value != 0);
        return text;
    }

    /** Reads a whole string as a number from {@code min} to {@code max}, which a double holds exactly. */
    @OutOfLine
    public static double parse(String text, int radix, double min, double max) {
        check(text, radix);
        double value = valueOf(text, radix);
        if (value >= min && value <= max) {
            return value;
        }
        throw badInput(text, radix);
    }

    @OutOfLine
    public static long parseLong(String text, int radix) {
        check(text, radix);
        double estimate = valueOf(text, radix);
        if (estimate > -0x1p53 && estimate < 0x1p53) {
            return (long) estimate;
        }
        long wrapped = wrappedValueOf(text, radix);
        // Wrapping moves a value by at least 2^64, which is far more than the estimate's error.
        if (LuaMath.abs(estimate - wrapped) < 0x1p62) {
            return wrapped;
        }
        throw badInput(text, radix);
    }

    /** Reads an unsigned number of 32 or 64 bits. */
    public static long parseUnsigned(String text, int radix, int size) {
        check(text, radix);
        int end = endOfUnsigned(text, text, radix, size);
        if (end < text.length() || end == signLength(text)) {
            throw badInput(text, radix);
        }
        return wrappedValueOf(text, radix);
    }

    /** Reads part of a text, whose errors name the index of the first character that cannot be taken. */
    public static long parseRange(CharSequence whole, int from, int to, int radix, int size, boolean signed) {
        Objects.checkFromToIndex(from, to, whole.length());
        String text = whole.subSequence(from, to).toString();
        check(text, radix);
        if (text.isEmpty()) {
            throw badInput(text, radix);
        }
        int end = signed ? endOfSigned(text, radix, size) : endOfUnsigned(text, whole, radix, size);
        if (end < text.length() || end == signLength(text)) {
            throw new NumberFormatException("Error at index " + end + " in: \"" + text + "\"");
        }
        return wrappedValueOf(text, radix);
    }

    private static int endOfDigits(String text, int radix) {
        int end = signLength(text);
        while (end < text.length() && digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        return end;
    }

    /** The end of the digits, or the first of them that makes the number too large. */
    private static int endOfSigned(String text, int radix, int size) {
        int end = endOfDigits(text, radix);
        if (fits(text.substring(0, end), radix, size)) {
            return end;
        }
        int index = signLength(text);
        while (index < end && fits(text.substring(0, index + 1), radix, size)) {
            index++;
        }
        return index;
    }

    /** The end of the digits, which must be in range. Errors quote the whole text. */
    private static int endOfUnsigned(String text, CharSequence whole, int radix, int size) {
        if (text.startsWith("-")) {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + whole + ".");
        }
        String digits = text.substring(0, endOfDigits(text, radix));
        double estimate = valueOf(digits, radix);
        if (size == Integer.SIZE ? estimate >= 0x1p32 : estimate - Exact.unsigned(wrappedValueOf(digits, radix)) > 0x1p62) {
            String type = size == Integer.SIZE ? "int" : "long";
            throw new NumberFormatException("String value " + whole + " exceeds range of unsigned " + type + ".");
        }
        return digits.length();
    }

    /** Reads a number whose prefix gives its radix, as {@code Integer.decode} does. */
    public static long decode(String text, int size) {
        if (text.isEmpty()) {
            throw new NumberFormatException("Zero length string");
        }
        int start = signLength(text);
        int radix = 10;
        if (text.startsWith("0x", start) || text.startsWith("0X", start)) {
            radix = 16;
            start += 2;
        } else if (text.startsWith("#", start)) {
            radix = 16;
            start++;
        } else if (text.startsWith("0", start) && text.length() > start + 1) {
            radix = 8;
            start++;
        }
        String digits = text.substring(start);
        if (signLength(digits) > 0) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        String plain = text.startsWith("-") ? "-" + digits : digits;
        return size == Integer.SIZE ? Integer.parseInt(plain, radix) : parseLong(plain, radix);
    }

    /** Reads a {@code byte} or a {@code short}. */
    public static int parseNarrow(String text, int radix, int min, int max) {
        int value = Integer.parseInt(text, radix);
        if (value < min || value > max) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return value;
    }

    public static int decodeNarrow(String text, int min, int max) {
        int value = (int) decode(text, Integer.SIZE);
        if (value < min || value > max) {
            throw new NumberFormatException("Value " + value + " out of range from input " + text);
        }
        return value;
    }

    public static NumberFormatException badInput(String text, int radix) {
        return new NumberFormatException("For input string: \"" + text + (radix == 10 ? "\"" : "\" under radix " + radix));
    }

    private static void check(String text, int radix) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        if (radix < Character.MIN_RADIX) {
            throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
        }
        if (radix > Character.MAX_RADIX) {
            throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
        }
    }

    public static int signLength(String text) {
        char first = text.isEmpty() ? '0' : text.charAt(0);
        return first == '-' || first == '+' ? 1 : 0;
    }

    public static int digit(char character, int radix) {
        int value = character - '0';
        return value >= 0 && value <= 9 && value < radix ? value : Character.digit(character, radix);
    }

    private static boolean fits(String text, int radix, int size) {
        long wrapped = wrappedValueOf(text, radix);
        return LuaMath.abs(valueOf(text, radix) - wrapped) < 0x1p62 && (size == Long.SIZE || wrapped == (int) wrapped);
    }

    /** Exact below 2^53, and NaN when the text is no number. */
    private static double valueOf(String text, int radix) {
        int length = text.length();
        int start = signLength(text);
        double value = start == length ? Double.NaN : 0;
        for (int index = start; index < length; index++) {
            int digit = digit(text.charAt(index), radix);
            if (digit < 0) {
                return Double.NaN;
            }
            value = value * radix + digit;
        }
        return start > 0 && text.charAt(0) == '-' ? -value : value;
    }

    private static long wrappedValueOf(String text, int radix) {
        long value = 0;
        for (int index = signLength(text); index < text.length(); index++) {
            value = value * radix + digit(text.charAt(index), radix);
        }
        return text.startsWith("-") ? -value : value;
    }
}
