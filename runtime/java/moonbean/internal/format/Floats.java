package moonbean.internal.format;

import java.math.BigDecimal;
import java.util.Locale;
import moonbean.internal.number.Numbers;

/** {@code %e}, {@code %f}, {@code %g} and {@code %a}. */
final class Floats {
    private static final int DEFAULT_PRECISION = 6;
    private static final int HEX_DIGITS = 13;

    private Floats() {
    }

    static boolean isNegative(double value) {
        return value < 0 || value == 0 && 1 / value < 0;
    }

    static String format(Specifier specifier, Object value, Locale locale) {
        if (value instanceof Double boxed) {
            return format(specifier, boxed.doubleValue(), locale);
        }
        if (value instanceof Float boxed) {
            return format(specifier, boxed.doubleValue(), locale);
        }
        if (!(value instanceof BigDecimal big) || specifier.conversion == 'a') {
            throw specifier.mismatch(value);
        }
        // A zero keeps its scale as its exponent.
        int zeroExponent = big.signum() == 0 ? -big.scale() : 0;
        String text = decimal(specifier, Decimal.of(big), zeroExponent, locale);
        // The JVM does not pad the exponent of a whole number of ten digits that needs no rounding.
        if (big.scale() == 0 && big.precision() == 10 && specifier.precision >= 9) {
            text = text.replace("+09", "+9");
        }
        return specifier.signed(big.signum() < 0, "", text, true);
    }

    private static String format(Specifier specifier, double value, Locale locale) {
        if (value != value) {
            return specifier.justify(specifier.cased("NaN"));
        }
        boolean negative = isNegative(value);
        double magnitude = Math.abs(value);
        if (magnitude == Double.POSITIVE_INFINITY) {
            return specifier.signed(negative, "", specifier.cased("Infinity"), false);
        }
        if (specifier.conversion == 'a') {
            return hexadecimal(specifier, negative, magnitude);
        }
        if (specifier.conversion == 'f' && specifier.precision != 0 && !specifier.has(Flags.GROUPED)) {
            int places = specifier.precision == Specifier.ABSENT ? DEFAULT_PRECISION : specifier.precision;
            String plain = NumberSymbols.of(locale).point.equals(".") ? Numbers.plainFixed(magnitude, places) : null;
            if (plain != null) {
                return specifier.signed(negative, "", plain, true);
            }
        }
        return specifier.signed(negative, "", decimal(specifier, Decimal.of(magnitude), 0, locale), true);
    }

    private static String decimal(Specifier specifier, Decimal decimal, int zeroExponent, Locale locale) {
        int places = specifier.precision == Specifier.ABSENT ? DEFAULT_PRECISION : specifier.precision;
        if (specifier.conversion == 'f') {
            decimal.round(decimal.exponent() + 1 + places);
            return positional(specifier, decimal, places, locale);
        }
        if (specifier.conversion == 'g') {
            places = Math.max(places - 1, 0);
        }
        decimal.round(places + 1);
        int exponent = decimal.exponent() + zeroExponent;
        if (specifier.conversion == 'g' && zeroExponent == 0 && exponent >= -4 && exponent <= places) {
            return positional(specifier, decimal, places - exponent, locale);
        }
        decimal.normalize();
        String power = (exponent < 0 ? "-" : "+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
        return positional(specifier, decimal, places, locale) + specifier.cased("e") + power;
    }

    private static String positional(Specifier specifier, Decimal decimal, int places, Locale locale) {
        NumberSymbols symbols = NumberSymbols.of(locale);
        String whole = specifier.has(Flags.GROUPED) ? symbols.group(decimal.whole()) : decimal.whole();
        return places > 0 || specifier.has(Flags.ALTERNATE) ? whole + symbols.point + decimal.fraction(places) : whole;
    }

    private static String hexadecimal(Specifier specifier, boolean negative, double magnitude) {
        int places = specifier.precision == 0 ? 1 : specifier.precision;
        String text = places > 0 && places < HEX_DIGITS && magnitude > 0
                ? roundedHexadecimal(magnitude, places)
                : Double.toHexString(magnitude).substring(2);
        int mark = text.indexOf('p');
        String padded = text.substring(0, mark) + Decimal.zeros(places - (mark - 2)) + text.substring(mark);
        // The JVM fills the width before it pads the fraction.
        int signWidth = negative || specifier.has(Flags.SIGNS) ? 1 : 0;
        String filling = Decimal.zeros(
                specifier.has(Flags.ZEROS) ? specifier.width - signWidth - 2 - text.length() : 0);
        return specifier.signed(negative, specifier.cased("0x"), filling + specifier.cased(padded), false);
    }

    /** Rounds half to even, and writes a subnormal value as a normal one. */
    private static String roundedHexadecimal(double magnitude, int places) {
        double fraction = magnitude;
        int exponent = 0;
        for (; fraction < 1; fraction *= 2) {
            exponent--;
        }
        for (; fraction >= 2; fraction /= 2) {
            exponent++;
        }
        double scale = Math.scalb(1.0, 4 * places);
        fraction = Math.rint(fraction * scale) / scale;
        String text = Double.toHexString(fraction);
        return text.substring(2, text.indexOf('p') + 1) + (fraction == 2 ? exponent + 1 : exponent);
    }
}
