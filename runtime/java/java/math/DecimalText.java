package java.math;

import moonbean.internal.number.IntegerText;

/** Reads and writes a {@code BigDecimal}. */
final class DecimalText {
    /** The JDK words one error differently for texts of up to this length. */
    private static final int SHORT_TEXT = 18;

    private DecimalText() {
    }

    static String fromChars(char[] chars, int offset, int length) {
        if (length > chars.length - offset || offset < 0 || length < 0) {
            throw new NumberFormatException("Bad offset or len arguments for char[] input.");
        }
        return new String(chars, offset, length);
    }

    static BigDecimal parse(String text) {
        int length = text.length();
        if (length == 0) {
            throw new NumberFormatException();
        }
        int start = IntegerText.signLength(text);
        int point = -1;
        int end = start;
        for (; end < length && text.charAt(end) != 'e' && text.charAt(end) != 'E'; end++) {
            char character = text.charAt(end);
            if (character == '.') {
                if (point >= 0) {
                    throw new NumberFormatException("Character array contains more than one decimal point.");
                }
                point = end;
            } else if (IntegerText.digit(character, 10) < 0) {
                throw new NumberFormatException(length - start > SHORT_TEXT
                        ? "Character array is missing \"e\" notation exponential mark."
                        : "Character " + character + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.");
            }
        }
        double scale = (point < 0 ? 0 : end - point - 1) - (end < length ? parseExponent(text.substring(end + 1)) : 0);
        String digits = point < 0 ? text.substring(start, end) : text.substring(start, point) + text.substring(point + 1, end);
        if (digits.isEmpty()) {
            throw new NumberFormatException("No digits found.");
        }
        if (scale != (int) scale) {
            throw new NumberFormatException("Exponent overflow.");
        }
        return new BigDecimal(new BigInteger(text.charAt(0) == '-' ? -1 : 1, LimbText.parse(digits, 0, 10)), (int) scale);
    }

    private static double parseExponent(String text) {
        int index = IntegerText.signLength(text);
        if (index == text.length()) {
            throw new NumberFormatException();
        }
        while (text.length() - index > 10 && IntegerText.digit(text.charAt(index), 10) == 0) {
            index++;
        }
        if (text.length() - index > 10) {
            throw new NumberFormatException("Too many nonzero exponent digits.");
        }
        double value = 0;
        for (; index < text.length(); index++) {
            int digit = IntegerText.digit(text.charAt(index), 10);
            if (digit < 0) {
                throw new NumberFormatException("Not a digit.");
            }
            value = value * 10 + digit;
        }
        return text.charAt(0) == '-' ? -value : value;
    }

    static String plain(BigDecimal value) {
        if (value.signum() == 0 && value.scale() < 0) {
            return "0";
        }
        return sign(value) + withPoint(digits(value), value.scale());
    }

    static String scientific(BigDecimal value, boolean engineering) {
        String digits = digits(value);
        double exponent = digits.length() - 1.0 - value.scale();
        if (value.scale() >= 0 && exponent >= -6) {
            return sign(value) + withPoint(digits, value.scale());
        }
        int moved = engineering ? Math.floorMod((long) exponent, 3) : 0;
        if (moved != 0 && value.signum() == 0) {
            // A zero keeps its scale through zeros after the point, so its exponent goes up instead.
            moved -= 3;
        }
        exponent -= moved;
        String suffix = exponent == 0 ? "" : (exponent > 0 ? "E+" : "E") + (long) exponent;
        return sign(value) + withPoint(digits, digits.length() - 1 - moved) + suffix;
    }

    static String digits(BigDecimal value) {
        return LimbText.toString(value.unscaledValue().limbs, 10);
    }

    private static String sign(BigDecimal value) {
        return value.signum() < 0 ? "-" : "";
    }

    private static String withPoint(String digits, int scale) {
        if (scale <= 0) {
            return digits + "0".repeat(BigDecimal.checkScale(-(double) scale));
        }
        int whole = digits.length() - scale;
        return whole > 0 ? digits.substring(0, whole) + "." + digits.substring(whole) : "0." + "0".repeat(-whole) + digits;
    }
}
