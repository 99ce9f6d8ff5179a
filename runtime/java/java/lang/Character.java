package java.lang;

import java.io.Serializable;
import java.util.Objects;
import moonbean.internal.Bytes;
import moonbean.internal.OutOfLine;
import moonbean.internal.Raw;
import moonbean.internal.Text;
import moonbean.internal.text.UnicodeTables;

public final class Character implements Serializable, Comparable<Character> {
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final char MIN_VALUE = '\u0000';
    public static final char MAX_VALUE = '\uffff';

    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte LOWERCASE_LETTER = 2;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte MODIFIER_LETTER = 4;
    public static final byte OTHER_LETTER = 5;
    public static final byte NON_SPACING_MARK = 6;
    public static final byte ENCLOSING_MARK = 7;
    public static final byte COMBINING_SPACING_MARK = 8;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte LETTER_NUMBER = 10;
    public static final byte OTHER_NUMBER = 11;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte LINE_SEPARATOR = 13;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte CONTROL = 15;
    public static final byte FORMAT = 16;
    public static final byte PRIVATE_USE = 18;
    public static final byte SURROGATE = 19;
    public static final byte DASH_PUNCTUATION = 20;
    public static final byte START_PUNCTUATION = 21;
    public static final byte END_PUNCTUATION = 22;
    public static final byte CONNECTOR_PUNCTUATION = 23;
    public static final byte OTHER_PUNCTUATION = 24;
    public static final byte MATH_SYMBOL = 25;
    public static final byte CURRENCY_SYMBOL = 26;
    public static final byte MODIFIER_SYMBOL = 27;
    public static final byte OTHER_SYMBOL = 28;
    public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
    public static final byte FINAL_QUOTE_PUNCTUATION = 30;

    public static final byte DIRECTIONALITY_UNDEFINED = -1;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT = 0;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT = 1;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC = 2;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER = 3;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR = 4;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR = 5;
    public static final byte DIRECTIONALITY_ARABIC_NUMBER = 6;
    public static final byte DIRECTIONALITY_COMMON_NUMBER_SEPARATOR = 7;
    public static final byte DIRECTIONALITY_NONSPACING_MARK = 8;
    public static final byte DIRECTIONALITY_BOUNDARY_NEUTRAL = 9;
    public static final byte DIRECTIONALITY_PARAGRAPH_SEPARATOR = 10;
    public static final byte DIRECTIONALITY_SEGMENT_SEPARATOR = 11;
    public static final byte DIRECTIONALITY_WHITESPACE = 12;
    public static final byte DIRECTIONALITY_OTHER_NEUTRALS = 13;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING = 14;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE = 15;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING = 16;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE = 17;
    public static final byte DIRECTIONALITY_POP_DIRECTIONAL_FORMAT = 18;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE = 19;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE = 20;
    public static final byte DIRECTIONALITY_FIRST_STRONG_ISOLATE = 21;
    public static final byte DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE = 22;

    public static final char MIN_HIGH_SURROGATE = '\ud800';
    public static final char MAX_HIGH_SURROGATE = '\udbff';
    public static final char MIN_LOW_SURROGATE = '\udc00';
    public static final char MAX_LOW_SURROGATE = '\udfff';
    public static final char MIN_SURROGATE = '\ud800';
    public static final char MAX_SURROGATE = '\udfff';
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final int MIN_CODE_POINT = 0;
    public static final int MAX_CODE_POINT = 0x10FFFF;
    public static final int SIZE = 16;
    public static final int BYTES = 2;

    public static final Class<Character> TYPE = char.class;

    /** Every box made so far, so that boxing does not allocate again. */
    private static Object boxes;

    private final char value;

    @Deprecated
    public Character(char value) {
        this.value = value;
    }

    public static Character valueOf(char value) {
        Character box = boxes == null ? null : Raw.get(boxes, value);
        return box != null ? box : firstBox(value);
    }

    @OutOfLine
    private static Character firstBox(char value) {
        if (boxes == null) {
            boxes = Raw.newTable();
        }
        Character box = new Character(value);
        Raw.set(boxes, value, box);
        return box;
    }

    public char charValue() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Character box && value == box.value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    public static int hashCode(char value) {
        return value;
    }

    @Override
    public int compareTo(Character other) {
        return value - other.value;
    }

    public static int compare(char left, char right) {
        return left - right;
    }

    @Override
    public String toString() {
        return Text.ofCodePoint(value);
    }

    public static String toString(char unit) {
        return Text.ofCodePoint(unit);
    }

    public static String toString(int codePoint) {
        checkCodePoint(codePoint);
        return Text.ofCodePoint(codePoint);
    }

    private static void checkCodePoint(int codePoint) {
        if (!isValidCodePoint(codePoint)) {
            String digits = Bytes.upper(Integer.toHexString(codePoint));
            throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + digits);
        }
    }

    public static char reverseBytes(char unit) {
        return (char) (unit << 8 | unit >> 8);
    }

    public static boolean isValidCodePoint(int codePoint) {
        return codePoint >= 0 && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isBmpCodePoint(int codePoint) {
        return codePoint >= 0 && codePoint <= MAX_VALUE;
    }

    public static boolean isSupplementaryCodePoint(int codePoint) {
        return codePoint > MAX_VALUE && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isHighSurrogate(char unit) {
        return unit >= MIN_HIGH_SURROGATE && unit <= MAX_HIGH_SURROGATE;
    }

    public static boolean isLowSurrogate(char unit) {
        return unit >= MIN_LOW_SURROGATE && unit <= MAX_LOW_SURROGATE;
    }

    public static boolean isSurrogate(char unit) {
        return unit >= MIN_SURROGATE && unit <= MAX_SURROGATE;
    }

    public static boolean isSurrogatePair(char high, char low) {
        return isHighSurrogate(high) && isLowSurrogate(low);
    }

    public static int charCount(int codePoint) {
        return codePoint > MAX_VALUE ? 2 : 1;
    }

    public static int toCodePoint(char high, char low) {
        return (high - MIN_HIGH_SURROGATE) * 1024 + low - MIN_LOW_SURROGATE + MIN_SUPPLEMENTARY_CODE_POINT;
    }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + (codePoint - MIN_SUPPLEMENTARY_CODE_POINT >> 10));
    }

    public static char lowSurrogate(int codePoint) {
        return (char) (MIN_LOW_SURROGATE + (codePoint & 1023));
    }

    public static char[] toChars(int codePoint) {
        char[] chars = new char[charCount(codePoint)];
        toChars(codePoint, chars, 0);
        return chars;
    }

    public static int toChars(int codePoint, char[] target, int index) {
        checkCodePoint(codePoint);
        if (codePoint <= MAX_VALUE) {
            target[index] = (char) codePoint;
            return 1;
        }
        target[index + 1] = lowSurrogate(codePoint);
        target[index] = highSurrogate(codePoint);
        return 2;
    }

    public static int codePointAt(CharSequence text, int index) {
        char unit = text.charAt(index);
        return isHighSurrogate(unit) && index + 1 < text.length() ? pairOr(unit, text.charAt(index + 1), unit) : unit;
    }

    public static int codePointAt(char[] chars, int index) {
        char unit = chars[index];
        return index + 1 < chars.length ? pairOr(unit, chars[index + 1], unit) : unit;
    }

    public static int codePointAt(char[] chars, int index, int limit) {
        require(index >= 0 && index < limit && limit <= chars.length);
        return index + 1 < limit ? codePointAt(chars, index) : chars[index];
    }

    public static int codePointBefore(CharSequence text, int index) {
        char unit = text.charAt(index - 1);
        return isLowSurrogate(unit) && index > 1 ? pairOr(text.charAt(index - 2), unit, unit) : unit;
    }

    public static int codePointBefore(char[] chars, int index) {
        char unit = chars[index - 1];
        return index > 1 ? pairOr(chars[index - 2], unit, unit) : unit;
    }

    public static int codePointBefore(char[] chars, int index, int start) {
        require(start >= 0 && index > start && index <= chars.length);
        return index - 1 > start ? codePointBefore(chars, index) : chars[index - 1];
    }

    private static int pairOr(char high, char low, char single) {
        return isSurrogatePair(high, low) ? toCodePoint(high, low) : single;
    }

    private static void require(boolean isInBounds) {
        if (!isInBounds) {
            throw new IndexOutOfBoundsException();
        }
    }

    public static int codePointCount(CharSequence text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length());
        int count = 0;
        for (int index = from; index < to; index += charCount(codePointAt(text, index))) {
            count++;
        }
        return count;
    }

    public static int codePointCount(char[] chars, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, chars.length);
        return codePointCount(Text.ofUnits(chars, offset, offset + count), 0, count);
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        require(index >= 0 && index <= text.length());
        int position = index;
        for (int step = 0; step < offset; step++) {
            require(position < text.length());
            position += charCount(codePointAt(text, position));
        }
        for (int step = 0; step > offset; step--) {
            require(position > 0);
            position -= charCount(codePointBefore(text, position));
        }
        return position;
    }

    public static int offsetByCodePoints(char[] chars, int start, int count, int index, int offset) {
        require(start >= 0 && count >= 0 && count <= chars.length - start && index >= start && index <= start + count);
        // No more than this can be crossed, and the rest of a long array need not be converted.
        int reach = offset > -count && offset < count ? 2 * Math.abs(offset) : count;
        int from = Math.max(start, index - reach);
        String near = Text.ofUnits(chars, from, Math.min(start + count, index + reach));
        return from + offsetByCodePoints(near, index - from, offset);
    }

    public static boolean isLowerCase(char unit) {
        return isLowerCase((int) unit);
    }

    public static boolean isLowerCase(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'a' && codePoint <= 'z';
        }
        return UnicodeTables.LOWER_CASE.has(codePoint);
    }

    public static boolean isUpperCase(char unit) {
        return isUpperCase((int) unit);
    }

    public static boolean isUpperCase(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'A' && codePoint <= 'Z';
        }
        return UnicodeTables.UPPER_CASE.has(codePoint);
    }

    public static boolean isDigit(char unit) {
        return isDigit((int) unit);
    }

    public static boolean isDigit(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= '0' && codePoint <= '9';
        }
        return UnicodeTables.DIGIT.has(codePoint);
    }

    public static boolean isLetter(char unit) {
        return isLetter((int) unit);
    }

    public static boolean isLetter(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'a' && codePoint <= 'z' || codePoint >= 'A' && codePoint <= 'Z';
        }
        return UnicodeTables.LETTER.has(codePoint);
    }

    public static boolean isLetterOrDigit(char unit) {
        return isLetterOrDigit((int) unit);
    }

    public static boolean isLetterOrDigit(int codePoint) {
        return isLetter(codePoint) || isDigit(codePoint);
    }

    public static boolean isAlphabetic(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'a' && codePoint <= 'z' || codePoint >= 'A' && codePoint <= 'Z';
        }
        return UnicodeTables.ALPHABETIC.has(codePoint);
    }

    public static boolean isTitleCase(char unit) {
        return isTitleCase((int) unit);
    }

    public static boolean isTitleCase(int codePoint) {
        return UnicodeTables.TITLE_CASE.has(codePoint);
    }

    public static boolean isDefined(char unit) {
        return isDefined((int) unit);
    }

    public static boolean isDefined(int codePoint) {
        return UnicodeTables.TYPE.has(codePoint);
    }

    public static boolean isMirrored(char unit) {
        return isMirrored((int) unit);
    }

    public static boolean isMirrored(int codePoint) {
        return UnicodeTables.MIRRORED.has(codePoint);
    }

    public static boolean isJavaIdentifierStart(char unit) {
        return isJavaIdentifierStart((int) unit);
    }

    public static boolean isJavaIdentifierStart(int codePoint) {
        return UnicodeTables.JAVA_START.has(codePoint);
    }

    public static boolean isJavaIdentifierPart(char unit) {
        return isJavaIdentifierPart((int) unit);
    }

    public static boolean isJavaIdentifierPart(int codePoint) {
        return UnicodeTables.JAVA_PART.has(codePoint);
    }

    public static boolean isUnicodeIdentifierStart(char unit) {
        return isUnicodeIdentifierStart((int) unit);
    }

    public static boolean isUnicodeIdentifierStart(int codePoint) {
        return UnicodeTables.UNICODE_START.has(codePoint);
    }

    public static boolean isUnicodeIdentifierPart(char unit) {
        return isUnicodeIdentifierPart((int) unit);
    }

    public static boolean isUnicodeIdentifierPart(int codePoint) {
        return UnicodeTables.UNICODE_PART.has(codePoint);
    }

    public static boolean isIdentifierIgnorable(char unit) {
        return isIdentifierIgnorable((int) unit);
    }

    public static boolean isIdentifierIgnorable(int codePoint) {
        return UnicodeTables.IGNORABLE.has(codePoint);
    }

    public static boolean isIdeographic(int codePoint) {
        return UnicodeTables.IDEOGRAPHIC.has(codePoint);
    }

    public static boolean isEmoji(int codePoint) {
        return UnicodeTables.EMOJI.has(codePoint);
    }

    public static boolean isEmojiPresentation(int codePoint) {
        return UnicodeTables.EMOJI_PRESENTATION.has(codePoint);
    }

    public static boolean isEmojiModifier(int codePoint) {
        return UnicodeTables.EMOJI_MODIFIER.has(codePoint);
    }

    public static boolean isEmojiModifierBase(int codePoint) {
        return UnicodeTables.EMOJI_MODIFIER_BASE.has(codePoint);
    }

    public static boolean isEmojiComponent(int codePoint) {
        return UnicodeTables.EMOJI_COMPONENT.has(codePoint);
    }

    public static boolean isExtendedPictographic(int codePoint) {
        return UnicodeTables.PICTOGRAPHIC.has(codePoint);
    }

    @Deprecated
    public static boolean isJavaLetter(char unit) {
        return isJavaIdentifierStart(unit);
    }

    @Deprecated
    public static boolean isJavaLetterOrDigit(char unit) {
        return isJavaIdentifierPart(unit);
    }

    @Deprecated
    public static boolean isSpace(char unit) {
        return unit == ' ' || unit == '\t' || unit == '\n' || unit == '\f' || unit == '\r';
    }

    public static boolean isSpaceChar(char unit) {
        return isSpaceChar((int) unit);
    }

    public static boolean isSpaceChar(int codePoint) {
        return codePoint == ' ' || codePoint == 0xA0 || codePoint == 0x1680 || codePoint >= 0x2000 && codePoint <= 0x200A
                || codePoint == 0x2028 || codePoint == 0x2029 || codePoint == 0x202F || codePoint == 0x205F
                || codePoint == 0x3000;
    }

    public static boolean isWhitespace(char unit) {
        return isWhitespace((int) unit);
    }

    public static boolean isWhitespace(int codePoint) {
        if (codePoint <= ' ') {
            return codePoint >= 0x1C || codePoint >= '\t' && codePoint <= '\r';
        }
        // The spaces that do not break a line are left out.
        return codePoint > 0xA0 && codePoint != 0x2007 && codePoint != 0x202F && isSpaceChar(codePoint);
    }

    public static boolean isISOControl(char unit) {
        return isISOControl((int) unit);
    }

    public static boolean isISOControl(int codePoint) {
        return codePoint >= 0 && codePoint < 0x20 || codePoint >= 0x7F && codePoint < 0xA0;
    }

    public static int getType(char unit) {
        return getType((int) unit);
    }

    public static int getType(int codePoint) {
        return UnicodeTables.TYPE.get(codePoint);
    }

    public static byte getDirectionality(char unit) {
        return getDirectionality((int) unit);
    }

    public static byte getDirectionality(int codePoint) {
        return (byte) (UnicodeTables.DIRECTIONALITY.get(codePoint) - 1);
    }

    public static char toLowerCase(char unit) {
        return (char) toLowerCase((int) unit);
    }

    public static int toLowerCase(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'A' && codePoint <= 'Z' ? codePoint + 32 : codePoint;
        }
        return codePoint + UnicodeTables.TO_LOWER.get(codePoint);
    }

    public static char toUpperCase(char unit) {
        return (char) toUpperCase((int) unit);
    }

    public static int toUpperCase(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'a' && codePoint <= 'z' ? codePoint - 32 : codePoint;
        }
        return codePoint + UnicodeTables.TO_UPPER.get(codePoint);
    }

    public static char toTitleCase(char unit) {
        return (char) toTitleCase((int) unit);
    }

    public static int toTitleCase(int codePoint) {
        return toUpperCase(codePoint) + UnicodeTables.TO_TITLE.get(codePoint);
    }

    public static int digit(char unit, int radix) {
        return digit((int) unit, radix);
    }

    public static int digit(int codePoint, int radix) {
        int digit = digitValue(codePoint);
        return digit < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? digit : -1;
    }

    private static int digitValue(int codePoint) {
        if (codePoint >= '0' && codePoint <= '9') {
            return codePoint - '0';
        }
        // The full-width letters count too.
        int letter = codePoint > 0xFF20 ? codePoint - 0xFEE0 : codePoint;
        if (letter >= 'a' && letter <= 'z') {
            return letter - 'a' + 10;
        } else if (letter >= 'A' && letter <= 'Z') {
            return letter - 'A' + 10;
        }
        int zero = codePoint < 0x80 ? 0 : UnicodeTables.DIGIT.get(codePoint);
        return zero == 0 ? -1 : (codePoint - zero + 1) % 10;
    }

    public static char forDigit(int digit, int radix) {
        if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) {
            return '\0';
        }
        return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
    }

    public static int getNumericValue(char unit) {
        return getNumericValue((int) unit);
    }

    public static int getNumericValue(int codePoint) {
        if (codePoint < 0x80) {
            return digitValue(codePoint);
        }
        int entry = UnicodeTables.NUMERIC.get(codePoint);
        if (entry == 0 || entry == 1) {
            return -1 - entry;
        }
        return codePoint + (entry < 0 ? entry : entry - 2);
    }
}
