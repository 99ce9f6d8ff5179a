package java.util;

import moonbean.internal.format.NumberSymbols;

/** Checks a token against a scanner's grammar of numbers, and rewrites it for the {@code parse} methods. */
final class ScannerNumber {
    private final String token;
    private final NumberSymbols symbols;
    private int index;
    private boolean asciiOnly;

    ScannerNumber(String token, Locale locale) {
        this.token = token;
        symbols = NumberSymbols.of(locale);
    }

    private boolean accept(String text) {
        boolean found = token.startsWith(text, index);
        index += found ? text.length() : 0;
        return found;
    }

    private void acceptSign() {
        if (!accept("-")) {
            accept("+");
        }
    }

    private boolean atEnd() {
        return index == token.length();
    }

    /** A decimal digit of any script passes in every radix, and is left for the parser to refuse. */
    private int digits(int radix) {
        int start = index;
        for (; !atEnd(); index++) {
            char c = token.charAt(index);
            if (c < 128 ? Character.digit(c, Math.max(radix, 10)) < 0 : asciiOnly || !Character.isDigit(c)) {
                break;
            }
        }
        return index - start;
    }

    /** Reads digits, which may be grouped in threes. Returns how many lead, or -1 if the groups are wrong. */
    private int numeral(int radix) {
        int start = index;
        int count = digits(radix);
        while (accept(symbols.separator)) {
            if (count < 1 || count > 3 || token.charAt(start) == '0' || !Character.isDigit(token.charAt(start))
                    || digits(radix) != 3) {
                return -1;
            }
        }
        return count;
    }

    /** Null if the token is no integer. */
    String integer(int radix) {
        acceptSign();
        return numeral(radix) > 0 && atEnd() ? token.replace(symbols.separator, "") : null;
    }

    /** Null if the token is no decimal number. */
    String decimal() {
        acceptSign();
        int whole = numeral(10);
        int fraction = accept(symbols.point) ? digits(10) : 0;
        if (whole < 0 || whole + fraction == 0 || !exponent("e", "E")) {
            return null;
        }
        char[] plain = token.replace(symbols.separator, "").replace(symbols.point, ".").toCharArray();
        for (int i = 0; i < plain.length; i++) {
            if (plain[i] >= 128) {
                plain[i] = (char) ('0' + Character.digit(plain[i], 10));
            }
        }
        return new String(plain);
    }

    /** Whether the token ends here, or with an exponent. */
    private boolean exponent(String lowerMark, String upperMark) {
        if (!accept(lowerMark) && !accept(upperMark)) {
            return atEnd();
        }
        acceptSign();
        return digits(10) > 0 && atEnd();
    }

    /** Null if the token is no floating-point number. */
    String floating() {
        acceptSign();
        if (accept("NaN") || accept("Infinity") || accept("\u221E")) {
            return atEnd() ? token.replace("\u221E", "Infinity") : null;
        }
        if (accept("0x") || accept("0X")) {
            asciiOnly = true;
            digits(16);
            return accept(".") && digits(16) > 0 && exponent("p", "P") ? token.replace(symbols.separator, "") : null;
        }
        index = 0;
        return decimal();
    }
}
