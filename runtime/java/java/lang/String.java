package java.lang;

import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import moonbean.internal.Bytes;
import moonbean.internal.Format;
import moonbean.internal.OutOfLine;
import moonbean.internal.Parts;
import moonbean.internal.Plain;
import moonbean.internal.Ranges;
import moonbean.internal.Raw;
import moonbean.internal.Text;
import moonbean.internal.text.Casing;
import moonbean.internal.text.CodePoints;
import moonbean.internal.text.Codec;
import moonbean.internal.text.Escapes;
import moonbean.internal.text.IgnoringCase;
import moonbean.internal.text.Lines;
import moonbean.internal.text.Utf8;

public final class String implements Serializable, Comparable<String>, CharSequence {
    public static final Comparator<String> CASE_INSENSITIVE_ORDER = new IgnoringCase();

    /** The Lua string itself. */
    private final String value;

    public String() {
        value = "";
    }

    public String(String original) {
        value = Objects.requireNonNull(original);
    }

    public String(StringBuilder builder) {
        value = builder.toString();
    }

    public String(StringBuffer buffer) {
        value = buffer.toString();
    }

    public String(char[] chars) {
        value = valueOf(chars);
    }

    public String(char[] chars, int offset, int count) {
        value = valueOf(chars, offset, count);
    }

    public String(int[] codePoints, int offset, int count) {
        Ranges.checkSpan(offset, count, codePoints.length);
        Object parts = Raw.newTable();
        for (int index = 0; index < count; index++) {
            int codePoint = codePoints[offset + index];
            if (!Character.isValidCodePoint(codePoint)) {
                throw new IllegalArgumentException(Integer.toString(codePoint));
            }
            Raw.set(parts, index + 1, Text.ofCodePoint(codePoint));
        }
        value = Text.mend(Parts.concat(parts, "", 1, count));
    }

    public String(byte[] bytes) {
        value = Utf8.read(bytes, 0, bytes.length);
    }

    public String(byte[] bytes, int offset, int count) {
        Ranges.checkSpan(offset, count, bytes.length);
        value = Utf8.read(bytes, offset, offset + count);
    }

    public String(byte[] bytes, Charset charset) {
        value = Codec.of(charset).decode(bytes, 0, bytes.length);
    }

    public String(byte[] bytes, int offset, int count, Charset charset) {
        Ranges.checkSpan(offset, count, bytes.length);
        value = Codec.of(charset).decode(bytes, offset, offset + count);
    }

    public String(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
        this(bytes, Codec.named(charsetName));
    }

    public String(byte[] bytes, int offset, int count, String charsetName) throws UnsupportedEncodingException {
        this(bytes, offset, count, Codec.named(charsetName));
    }

    @Deprecated
    public String(byte[] lowBytes, int highByte) {
        this(lowBytes, highByte, 0, lowBytes.length);
    }

    @Deprecated
    public String(byte[] lowBytes, int highByte, int offset, int count) {
        Ranges.checkSpan(offset, count, lowBytes.length);
        char[] chars = new char[count];
        for (int index = 0; index < count; index++) {
            chars[index] = (char) (highByte << 8 | lowBytes[offset + index] & 0xFF);
        }
        value = valueOf(chars);
    }

    public static String valueOf(Object object) {
        return object == null ? "null" : object.toString();
    }

    public static String valueOf(boolean flag) {
        return flag ? "true" : "false";
    }

    public static String valueOf(char unit) {
        return Text.ofCodePoint(unit);
    }

    public static String valueOf(int number) {
        return Integer.toString(number);
    }

    public static String valueOf(long number) {
        return Long.toString(number);
    }

    public static String valueOf(float number) {
        return Float.toString(number);
    }

    public static String valueOf(double number) {
        return Double.toString(number);
    }

    public static String valueOf(char[] chars) {
        return Text.ofUnits(chars, 0, chars.length);
    }

    public static String valueOf(char[] chars, int offset, int count) {
        Ranges.checkSpan(offset, count, chars.length);
        return Text.ofUnits(chars, offset, offset + count);
    }

    public static String copyValueOf(char[] chars) {
        return valueOf(chars);
    }

    public static String copyValueOf(char[] chars, int offset, int count) {
        return valueOf(chars, offset, count);
    }

    public static String format(String format, Object... arguments) {
        return Format.format(format, arguments);
    }

    public static String format(Locale locale, String format, Object... arguments) {
        return Format.format(locale, format, arguments);
    }

    public static String join(CharSequence delimiter, CharSequence... elements) {
        String separator = delimiter.toString();
        // A view has no elements of its own for Lua to join.
        boolean areStrings = Raw.rawget(elements, 0) != null;
        for (CharSequence element : elements) {
            if (!(element instanceof String)) {
                areStrings = false;
            }
        }
        if (!areStrings) {
            return joinConverted(separator, elements);
        }
        return Text.mend(Parts.concat(elements, separator, 0, elements.length - 1));
    }

    @OutOfLine
    private static String joinConverted(String separator, CharSequence[] elements) {
        Object parts = Raw.newTable();
        for (int index = 0; index < elements.length; index++) {
            Raw.set(parts, index + 1, valueOf(elements[index]));
        }
        return Text.mend(Parts.concat(parts, separator, 1, elements.length));
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements) {
        String separator = delimiter.toString();
        Object parts = Raw.newTable();
        int count = 0;
        for (CharSequence element : elements) {
            count = Plain.plus(count, 1);
            Raw.set(parts, count, element instanceof String ? element : valueOf(element));
        }
        return Text.mend(Parts.concat(parts, separator, 1, count));
    }

    @Override
    public int length() {
        return Text.length(value);
    }

    @Override
    public boolean isEmpty() {
        return Raw.length(value) == 0;
    }

    @Override
    public char charAt(int index) {
        return Text.charAt(value, index);
    }

    public int codePointAt(int index) {
        return Character.codePointAt(value, index);
    }

    public int codePointBefore(int index) {
        return Character.codePointBefore(value, index);
    }

    public int codePointCount(int from, int to) {
        return Character.codePointCount(value, from, to);
    }

    public int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(value, index, offset);
    }

    public char[] toCharArray() {
        char[] chars = new char[length()];
        Text.storeUnits(value, chars, 0);
        return chars;
    }

    @Override
    public void getChars(int from, int to, char[] target, int targetIndex) {
        String part = substring(from, to);
        Ranges.checkSpan(targetIndex, to - from, target.length);
        Text.storeUnits(part, target, targetIndex);
    }

    public byte[] getBytes() {
        return Utf8.write(value);
    }

    public byte[] getBytes(Charset charset) {
        return Codec.of(charset).encodeText(value);
    }

    public byte[] getBytes(String charsetName) throws UnsupportedEncodingException {
        return Codec.named(charsetName).encodeText(value);
    }

    @Deprecated
    public void getBytes(int from, int to, byte[] target, int targetIndex) {
        Ranges.checkRange(from, to, length());
        Ranges.checkSpan(targetIndex, to - from, target.length);
        for (int index = from; index < to; index++) {
            target[targetIndex + index - from] = (byte) charAt(index);
        }
    }

    @Override
    public boolean equals(Object other) {
        return value == other;
    }

    public boolean contentEquals(CharSequence other) {
        return equals(CodePoints.requireContent(other));
    }

    public boolean contentEquals(StringBuffer other) {
        return equals(other.toString());
    }

    public boolean equalsIgnoreCase(String other) {
        return value == other || other != null && IgnoringCase.areEqual(value, other);
    }

    @Override
    public int compareTo(String other) {
        return Text.compare(value, other);
    }

    public int compareToIgnoreCase(String other) {
        return IgnoringCase.difference(value, other);
    }

    @Override
    public int hashCode() {
        return Text.hash(value);
    }

    public boolean regionMatches(int offset, String other, int otherOffset, int count) {
        if (!regionsExist(offset, other, otherOffset, count)) {
            return false;
        }
        return count <= 0 || substring(offset, offset + count).equals(other.substring(otherOffset, otherOffset + count));
    }

    public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
        if (!ignoreCase || count <= 0) {
            return regionMatches(offset, other, otherOffset, count);
        }
        return regionsExist(offset, other, otherOffset, count)
                && substring(offset, offset + count).equalsIgnoreCase(other.substring(otherOffset, otherOffset + count));
    }

    private boolean regionsExist(int offset, String other, int otherOffset, int count) {
        return offset >= 0 && otherOffset >= 0 && count <= length() - offset && count <= other.length() - otherOffset;
    }

    public boolean startsWith(String prefix) {
        int size = Raw.length(prefix);
        return Text.hasLoneSurrogate(prefix) ? startsWith(prefix, 0) : prefix.equals(Bytes.sub(value, 1, size));
    }

    public boolean startsWith(String prefix, int offset) {
        return offset >= 0 && regionMatches(offset, prefix, 0, prefix.length());
    }

    public boolean endsWith(String suffix) {
        int size = Raw.length(suffix);
        if (Text.hasLoneSurrogate(suffix)) {
            return startsWith(suffix, length() - suffix.length());
        }
        return size == 0 || suffix.equals(Bytes.sub(value, Plain.minus(0, size), -1));
    }

    public boolean contains(CharSequence sought) {
        return Text.contains(value, sought.toString());
    }

    public int indexOf(int codePoint) {
        return indexOf(codePoint, 0);
    }

    public int indexOf(int codePoint, int from) {
        return Character.isValidCodePoint(codePoint) ? indexOf(Text.ofCodePoint(codePoint), from) : -1;
    }

    public int indexOf(int codePoint, int from, int to) {
        int index = substring(from, to).indexOf(codePoint);
        return index < 0 ? -1 : from + index;
    }

    public int indexOf(String sought) {
        return Text.indexOf(value, sought, 0);
    }

    public int indexOf(String sought, int from) {
        return Text.indexOf(value, sought, Math.max(from, 0));
    }

    public int indexOf(String sought, int from, int to) {
        int index = substring(from, to).indexOf(sought);
        return index < 0 ? -1 : from + index;
    }

    public int lastIndexOf(int codePoint) {
        return lastIndexOf(codePoint, Integer.MAX_VALUE);
    }

    public int lastIndexOf(int codePoint, int from) {
        return Character.isValidCodePoint(codePoint) ? lastIndexOf(Text.ofCodePoint(codePoint), from) : -1;
    }

    public int lastIndexOf(String sought) {
        return lastIndexOf(sought, Integer.MAX_VALUE);
    }

    public int lastIndexOf(String sought, int from) {
        return Text.isAscii(value) ? Text.lastIndexInAscii(value, sought, from) : lastIndexInWide(sought, from);
    }

    @OutOfLine
    private int lastIndexInWide(String sought, int from) {
        return CodePoints.lastIndexOf(value, sought, from);
    }

    public String substring(int from) {
        return Text.rest(value, from);
    }

    public String substring(int from, int to) {
        return Text.slice(value, from, to);
    }

    @Override
    public CharSequence subSequence(int from, int to) {
        return substring(from, to);
    }

    public String concat(String other) {
        return Text.mend(Raw.join(value, Objects.requireNonNull(other)));
    }

    public String repeat(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        if ((double) Raw.length(value) * count > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        return isEmpty() ? "" : Text.mend(Bytes.rep(value, count));
    }

    public String replace(char sought, char replacement) {
        return replaceText(valueOf(sought), valueOf(replacement));
    }

    public String replace(CharSequence sought, CharSequence replacement) {
        return replaceText(sought.toString(), replacement.toString());
    }

    private String replaceText(String sought, String replacement) {
        return !sought.isEmpty() && !Text.hasLoneSurrogate(sought)
                ? Text.replaceBytes(value, sought, replacement)
                : replaceUnits(sought, replacement);
    }

    @OutOfLine
    private String replaceUnits(String sought, String replacement) {
        Object parts = Raw.newTable();
        int count = 0;
        int rest = 0;
        int match = indexOf(sought);
        while (match >= 0) {
            Raw.set(parts, ++count, substring(rest, match));
            rest = match + sought.length();
            match = rest == length() ? -1 : indexOf(sought, sought.isEmpty() ? rest + 1 : rest);
        }
        Raw.set(parts, ++count, substring(rest));
        return Text.mend(Parts.concat(parts, replacement, 1, count));
    }

    public boolean matches(String regex) {
        return Pattern.matches(regex, value);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(value).replaceFirst(replacement);
    }

    public String replaceAll(String regex, String replacement) {
        return Pattern.compile(regex).matcher(value).replaceAll(replacement);
    }

    public String[] split(String regex) {
        return split(regex, 0);
    }

    public String[] split(String regex, int limit) {
        return Pattern.compile(regex).split(value, limit);
    }

    public String[] splitWithDelimiters(String regex, int limit) {
        return Pattern.compile(regex).splitWithDelimiters(value, limit);
    }

    public String toLowerCase() {
        return Text.hasPlainCase(value) ? Bytes.lower(value) : Casing.lower(value);
    }

    public String toLowerCase(Locale locale) {
        return Casing.beforeLower(value, locale).toLowerCase();
    }

    public String toUpperCase() {
        return Text.hasPlainCase(value) ? Bytes.upper(value) : Casing.upper(value);
    }

    public String toUpperCase(Locale locale) {
        return Casing.beforeUpper(value, locale).toUpperCase();
    }

    public String trim() {
        return Text.trim(value);
    }

    public String strip() {
        return Lines.strip(value);
    }

    public String stripLeading() {
        return substring(Lines.indentation(value));
    }

    public String stripTrailing() {
        int end = length();
        while (end > 0 && Character.isWhitespace(charAt(end - 1))) {
            end--;
        }
        return substring(0, end);
    }

    public boolean isBlank() {
        return Lines.isBlank(value);
    }

    public Stream<String> lines() {
        return Lines.stream(value);
    }

    public String indent(int amount) {
        return Lines.indent(value, amount);
    }

    public String stripIndent() {
        return Lines.stripIndent(value);
    }

    public String translateEscapes() {
        return Escapes.translate(value);
    }

    public String formatted(Object... arguments) {
        return Format.format(value, arguments);
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(value);
    }

    public Optional<String> describeConstable() {
        return Optional.of(value);
    }

    public String intern() {
        return value;
    }

    @Override
    public String toString() {
        return value;
    }
}
