package java.util;

import java.io.IOException;
import java.io.UncheckedIOException;

public final class HexFormat {
    private static final HexFormat PLAIN = new HexFormat("", "", "", false);

    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final boolean upperCase;

    private HexFormat(String delimiter, String prefix, String suffix, boolean upperCase) {
        this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
        this.prefix = Objects.requireNonNull(prefix, "prefix");
        this.suffix = Objects.requireNonNull(suffix, "suffix");
        this.upperCase = upperCase;
    }

    public static HexFormat of() {
        return PLAIN;
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return PLAIN.withDelimiter(delimiter);
    }

    public HexFormat withDelimiter(String delimiter) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public HexFormat withPrefix(String prefix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public HexFormat withSuffix(String suffix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, prefix, suffix, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, prefix, suffix, false);
    }

    public String delimiter() {
        return delimiter;
    }

    public String prefix() {
        return prefix;
    }

    public String suffix() {
        return suffix;
    }

    public boolean isUpperCase() {
        return upperCase;
    }

    public String formatHex(byte[] bytes) {
        return formatHex(bytes, 0, bytes.length);
    }

    public String formatHex(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            text.append(i > from ? delimiter : "").append(prefix).append(toHexDigits(bytes[i])).append(suffix);
        }
        return text.toString();
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes) {
        return append(out, formatHex(bytes));
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes, int from, int to) {
        return append(out, formatHex(bytes, from, to));
    }

    private static <A extends Appendable> A append(A out, String text) {
        try {
            Objects.requireNonNull(out, "out").append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        return out;
    }

    public byte[] parseHex(CharSequence text) {
        return parseHex(text, 0, text.length());
    }

    public byte[] parseHex(CharSequence text, int from, int to) {
        return parse(slice(text, from, to));
    }

    public byte[] parseHex(char[] text, int from, int to) {
        return parseHex(new String(text), from, to);
    }

    private static String slice(CharSequence text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length());
        return text.toString().substring(from, to);
    }

    private byte[] parse(String text) {
        if (text.isEmpty()) {
            return new byte[0];
        }
        String between = suffix + delimiter + prefix;
        int stride = between.length() + 2;
        int total = text.length() + delimiter.length();
        if (total % stride != 0) {
            throw new IllegalArgumentException(between.isEmpty()
                    ? "string length not even: " + total
                    : "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix");
        }
        expect(text, 0, prefix);
        expect(text, text.length() - suffix.length(), suffix);
        byte[] bytes = new byte[total / stride];
        for (int i = 0; i < bytes.length; i++) {
            int at = prefix.length() + i * stride;
            bytes[i] = (byte) (fromHexDigit(text.charAt(at)) * 16 + fromHexDigit(text.charAt(at + 1)));
            if (i < bytes.length - 1) {
                expect(text, at + 2, between);
            }
        }
        return bytes;
    }

    private static void expect(String text, int at, String literal) {
        for (int i = 0; i < literal.length(); i++) {
            int found = text.charAt(at + i);
            if (found != literal.charAt(i)) {
                throw new IllegalArgumentException(escape("found: \"" + text.substring(at, at + literal.length())
                        + "\", expected: \"" + literal + "\", index: " + at + " ch: " + found));
            }
        }
    }

    private static String escape(String text) {
        return text.replace("\n", "\\n").replace("\r", "\\r");
    }

    public char toLowHexDigit(int value) {
        return (upperCase ? "0123456789ABCDEF" : "0123456789abcdef").charAt(value & 0xF);
    }

    public char toHighHexDigit(int value) {
        return toLowHexDigit(value >> 4);
    }

    public <A extends Appendable> A toHexDigits(A out, byte value) {
        return append(out, toHexDigits(value));
    }

    public String toHexDigits(byte value) {
        return "" + toHighHexDigit(value) + toLowHexDigit(value);
    }

    public String toHexDigits(char value) {
        return toHexDigits((short) value);
    }

    public String toHexDigits(short value) {
        return toHexDigits((byte) (value >> 8)) + toHexDigits((byte) value);
    }

    public String toHexDigits(int value) {
        return toHexDigits((short) (value >> 16)) + toHexDigits((short) value);
    }

    public String toHexDigits(long value) {
        return toHexDigits((int) (value >> 32)) + toHexDigits((int) value);
    }

    public String toHexDigits(long value, int digits) {
        if (digits < 0 || digits > 16) {
            throw new IllegalArgumentException("number of digits: " + digits);
        }
        return toHexDigits(value).substring(16 - digits);
    }

    public static boolean isHexDigit(int c) {
        return c >= '0' && c <= '9' || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F';
    }

    public static int fromHexDigit(int c) {
        if (!isHexDigit(c)) {
            throw new NumberFormatException("not a hexadecimal digit: \"" + (char) c + "\" = " + c);
        }
        return c <= '9' ? c - '0' : c % 32 + 9;
    }

    public static int fromHexDigits(CharSequence text) {
        return fromHexDigits(text, 0, text.length());
    }

    public static int fromHexDigits(CharSequence text, int from, int to) {
        return (int) valueOf(slice(text, from, to), 8);
    }

    public static long fromHexDigitsToLong(CharSequence text) {
        return fromHexDigitsToLong(text, 0, text.length());
    }

    public static long fromHexDigitsToLong(CharSequence text, int from, int to) {
        return valueOf(slice(text, from, to), 16);
    }

    private static long valueOf(String digits, int limit) {
        if (digits.length() > limit) {
            throw new IllegalArgumentException("string length greater than " + limit + ": " + digits.length());
        }
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = value * 16 + fromHexDigit(digits.charAt(i));
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof HexFormat that && upperCase == that.upperCase
                && delimiter.equals(that.delimiter) && prefix.equals(that.prefix) && suffix.equals(that.suffix);
    }

    @Override
    public int hashCode() {
        return Objects.hash(delimiter, prefix, suffix) * 31 + Boolean.hashCode(upperCase);
    }

    @Override
    public String toString() {
        return escape("uppercase: " + upperCase + ", delimiter: \"" + delimiter + "\", prefix: \"" + prefix
                + "\", suffix: \"" + suffix + "\"");
    }
}
