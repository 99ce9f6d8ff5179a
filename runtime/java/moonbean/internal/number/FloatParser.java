package moonbean.internal.number;

import moonbean.internal.OutOfLine;

/** Reads the texts that {@code Double.valueOf(String)} documents. */
public final class FloatParser {
    private final String untrimmed;
    private final String text;
    private final boolean toFloat;
    private int index;

    private FloatParser(String text, boolean toFloat) {
        this.untrimmed = text;
        this.text = text.trim();
        this.toFloat = toFloat;
    }

    public static double parseDouble(String text) {
        double plain = Numbers.plainDecimal(text, 15);
        return plain == plain ? plain : parse(text, false);
    }

    /** With so few digits, no decimal is so near the midpoint of two floats that rounding it twice could go wrong. */
    public static float parseFloat(String text) {
        double plain = Numbers.plainDecimal(text, 10);
        return (float) (plain == plain ? plain : parse(text, true));
    }

    @OutOfLine
    private static double parse(String text, boolean toFloat) {
        FloatParser parser = new FloatParser(text, toFloat);
        if (parser.text.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        // On LuaJIT for ARM, multiplying by the sign would lose that of zero.
        boolean negative = parser.readSign() < 0;
        double magnitude = parser.readMagnitude();
        return negative ? -magnitude : magnitude;
    }

    private double readMagnitude() {
        String rest = text.substring(index);
        if (rest.equals("NaN")) {
            return Double.NaN;
        }
        if (rest.equals("Infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        boolean hex = rest.startsWith("0x") || rest.startsWith("0X");
        if (hex) {
            index += 2;
        }
        String whole = readDigits(hex);
        String fraction = take('.', '.') ? readDigits(hex) : "";
        if (take('.', '.')) {
            throw new NumberFormatException("multiple points");
        }
        String digits = whole + fraction;
        require(!digits.isEmpty());
        boolean hasExponent = hex ? take('p', 'P') : take('e', 'E');
        require(hasExponent || !hex);
        double exponent = hasExponent ? readSign() * readExponent() : 0;
        require((index == text.length() || take('d', 'D') || take('f', 'F')) && index == text.length());
        if (hex) {
            return roundHex(digits, (long) (exponent - 4.0 * fraction.length()));
        }
        return Decimals.round(digits, exponent - fraction.length(), toFloat);
    }

    private double readSign() {
        if (take('-', '-')) {
            return -1;
        }
        take('+', '+');
        return 1;
    }

    private double readExponent() {
        String digits = readDigits(false);
        require(!digits.isEmpty());
        double value = 0;
        for (int position = 0; position < digits.length() && value < 1e12; position++) {
            value = value * 10 + digitValue(digits.charAt(position));
        }
        return value;
    }

    @OutOfLine
    private String readDigits(boolean hex) {
        int start = index;
        while (index < text.length() && digitValue(text.charAt(index)) < (hex ? 16 : 10)) {
            index++;
        }
        return text.substring(start, index);
    }

    private static int digitValue(char character) {
        if (character <= '9') {
            return character >= '0' ? character - '0' : 16;
        }
        return character >= 'a' ? character - 'a' + 10 : character >= 'A' ? character - 'A' + 10 : 16;
    }

    @OutOfLine
    private boolean take(char lower, char upper) {
        char next = index < text.length() ? text.charAt(index) : ' ';
        if (next != lower && next != upper) {
            return false;
        }
        index++;
        return true;
    }

    @OutOfLine
    private void require(boolean condition) {
        if (!condition) {
            throw IntegerText.badInput(untrimmed, 10);
        }
    }

    private double roundHex(String digits, long exponent) {
        long significand = 0;
        for (int position = 0; position < digits.length(); position++) {
            int digit = digitValue(digits.charAt(position));
            if (significand < 1L << 58) {
                significand = significand * 16 + digit;
            } else {
                exponent += 4;
                significand += digit != 0 && significand % 2 == 0 ? 1 : 0;
            }
        }
        return (toFloat ? FloatFormat.FLOAT : FloatFormat.DOUBLE).round(significand, exponent);
    }
}
