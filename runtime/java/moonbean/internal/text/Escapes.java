package moonbean.internal.text;

/** The escape sequences of JLS 3.10.7. */
public final class Escapes {
    private final String text;
    private final StringBuilder result = new StringBuilder();
    private int index;

    private Escapes(String text) {
        this.text = text;
    }

    public static String translate(String text) {
        return new Escapes(text).translateAll();
    }

    private String translateAll() {
        while (index < text.length()) {
            char unit = next();
            if (unit == '\\') {
                translateEscape(next());
            } else {
                result.append(unit);
            }
        }
        return result.toString();
    }

    private void translateEscape(char letter) {
        switch (letter) {
            case 'b' -> result.append('\b');
            case 'f' -> result.append('\f');
            case 'n' -> result.append('\n');
            case 'r' -> result.append('\r');
            case 's' -> result.append(' ');
            case 't' -> result.append('\t');
            case '\'', '"', '\\' -> result.append(letter);
            case '0', '1', '2', '3' -> result.append(octal(letter, 2));
            case '4', '5', '6', '7' -> result.append(octal(letter, 1));
            case '\n', '\r' -> index += letter == '\r' && peek() == '\n' ? 1 : 0;
            default -> {
                String code = Integer.toHexString(0x10000 + letter).substring(1).toUpperCase();
                throw new IllegalArgumentException("Invalid escape sequence: \\" + letter + " \\\\u" + code);
            }
        }
    }

    private char octal(char first, int moreDigits) {
        int code = first - '0';
        for (int digit = 0; digit < moreDigits && peek() >= '0' && peek() <= '7'; digit++) {
            code = code * 8 + next() - '0';
        }
        return (char) code;
    }

    private char peek() {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private char next() {
        char unit = peek();
        index++;
        return unit;
    }
}
