package moonbean.internal.number;

import moonbean.internal.Bytes;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** Reads the texts that {@code Double.valueOf(String)} documents. */
public final class FloatParser {
    private final String untrimmed;
    private final String text;
    private final boolean toFloat;

    /** It counts bytes, since a valid text is ASCII. */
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
        String rest = Bytes.sub(text, Plain.plus(index, 1), -1);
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
        int size = Raw.length(text);
        require((index == size || take('d', 'D') || take('f', 'F')) && index == size);
        if (hex) {
            return roundHex(digits, (long) (exponent - 4.0 * Raw.length(fraction)));
        }
        return Decimals.round(digits, exponent - Raw.length(fraction), toFloat);
    }

    @OutOfLine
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
        for (int position = 0; position < Raw.length(digits) && value < 1e12; position++) {
            value = value * 10 + digitValue(Bytes.at(digits, position + 1));
        }
        return value;
    }

    @OutOfLine
    private String readDigits(boolean hex) {
        int start = index;
        while (digitValue(peek()) < (hex ? 16 : 10)) {
            index++;
        }
        return Bytes.sub(text, Plain.plus(start, 1), index);
    }

    @OutOfLine
    private int peek() {
        return index < Raw.length(text) ? Bytes.at(text, Plain.plus(index, 1)) : ' ';
    }

    @OutOfLine
    private static int digitValue(int character) {
        if (character <= '9') {
            return character >= '0' ? character - '0' : 16;
        }
        return character >= 'a' ? character - 'a' + 10 : character >= 'A' ? character - 'A' + 10 : 16;
    }

    @OutOfLine
    private boolean take(char lower, char upper) {
        int next = peek();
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
        for (int position = 0; position < Raw.length(digits); position++) {
            int digit = digitValue(Bytes.at(digits, position + 1));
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
