package moonbean.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.IllegalFormatConversionException;
import moonbean.internal.Bytes;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.number.Numbers;

/** The directives of a constant format that the compiler has taken apart, so that the formatter is not needed. */
public final class PlainFormat {
    /** Null until a default locale is set, so that other programs carry no locales. */
    public static DecimalPoint chosenPoint;

    private PlainFormat() {
    }

    /** It throws for a locale whose numbers are not known. */
    public interface DecimalPoint {
        String point();
    }

    private static String point() {
        return chosenPoint == null ? "." : chosenPoint.point();
    }

    /** Comes before {@code %d}, since some locales have digits of their own. */
    public static void checkDigits() {
        if (chosenPoint != null) {
            chosenPoint.point();
        }
    }

    @OutOfLine
    public static String alignedLeft(String text, int width) {
        return Raw.join(text, Bytes.rep(" ", Plain.minus(width, text.length())));
    }

    @OutOfLine
    public static String alignedRight(String text, int width) {
        return Raw.join(Bytes.rep(" ", Plain.minus(width, text.length())), text);
    }

    /** The number may have a sign. An infinity and NaN are filled with spaces instead. */
    @OutOfLine
    public static String zeroFilled(String number, int width) {
        int missing = Plain.minus(width, number.length());
        if (missing <= 0) {
            return number;
        }
        int last = Bytes.at(number, -1);
        if (last == 'y' || last == 'N') {
            return alignedRight(number, width);
        }
        String zeros = Bytes.rep("0", missing);
        return Bytes.at(number, 1) >= '0'
                ? Raw.join(zeros, number)
                : Raw.join(Bytes.sub(number, 1, 1), Raw.join(zeros, Bytes.sub(number, 2, -1)));
    }

    /** The flag {@code +}. */
    public static String signed(String number) {
        return number.startsWith("-") || number.equals("NaN") ? number : Raw.join("+", number);
    }

    /** {@code %X}. */
    public static String upperHex(int value) {
        return Bytes.upper(Integer.toHexString(value));
    }

    /** {@code %d} of a reference. */
    public static String integral(Object value) {
        return value instanceof Integer number ? Integer.toString(number) : otherIntegral(value);
    }

    @OutOfLine
    private static String otherIntegral(Object value) {
        if (value == null || value instanceof Long || value instanceof Short || value instanceof Byte
                || value instanceof BigInteger) {
            return String.valueOf(value);
        }
        throw new IllegalFormatConversionException('d', value.getClass());
    }

    /** {@code %f} of a reference. The precision also cuts the word for null. */
    @OutOfLine
    public static String fixedObject(Object value, int places) {
        if (value instanceof Double || value instanceof Float) {
            return fixed(((Number) value).doubleValue(), places);
        }
        if (value instanceof BigDecimal big) {
            return rounded(Decimal.of(big), big.signum() < 0, places);
        }
        if (value == null) {
            return Bytes.sub("null", 1, places);
        }
        throw new IllegalFormatConversionException('f', value.getClass());
    }

    /** {@code %.3f} and the like. */
    public static String fixed(double value, int places) {
        String plain = Numbers.plainFixed(value, places);
        return plain != null && chosenPoint == null ? plain : anyFixed(value, places);
    }

    @OutOfLine
    private static String anyFixed(double value, int places) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return rounded(Decimal.of(Math.abs(value)), Floats.isNegative(value), places);
    }

    private static String rounded(Decimal decimal, boolean isNegative, int places) {
        decimal.round(decimal.exponent() + 1 + places);
        String point = point();
        String whole = (isNegative ? "-" : "") + decimal.whole();
        return places == 0 ? whole : whole + point + decimal.fraction(places);
    }
}
