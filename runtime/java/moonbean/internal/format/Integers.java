package moonbean.internal.format;

import java.math.BigInteger;
import java.util.Locale;

/** {@code %d}, {@code %o} and {@code %x}. */
final class Integers {
    private Integers() {
    }

    static String format(Specifier specifier, Object value, Locale locale) {
        if (!(value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte
                || value instanceof BigInteger)) {
            throw specifier.mismatch(value);
        }
        int radix = specifier.conversion == 'd' ? 10 : specifier.conversion == 'x' ? 16 : 8;
        String text;
        if (radix == 10) {
            text = value.toString();
        } else if (value instanceof BigInteger big) {
            text = big.toString(radix);
        } else {
            specifier.forbid(Flags.SIGNS);
            text = unsigned(value, radix);
        }
        boolean negative = text.startsWith("-");
        String digits = negative ? text.substring(1) : text;
        if (radix == 10) {
            NumberSymbols symbols = NumberSymbols.of(locale);
            return specifier.signed(negative, "", specifier.has(Flags.GROUPED) ? symbols.group(digits) : digits, true);
        }
        String mark = !specifier.has(Flags.ALTERNATE) ? "" : radix == 16 ? specifier.cased("0x") : "0";
        return specifier.signed(negative, mark, specifier.cased(digits), true);
    }

    private static String unsigned(Object value, int radix) {
        if (value instanceof Long wide) {
            return radix == 16 ? Long.toHexString(wide) : Long.toOctalString(wide);
        }
        int bits = value instanceof Byte b ? b & 0xFF : value instanceof Short s ? s & 0xFFFF : (Integer) value;
        return radix == 16 ? Integer.toHexString(bits) : Integer.toOctalString(bits);
    }
}
