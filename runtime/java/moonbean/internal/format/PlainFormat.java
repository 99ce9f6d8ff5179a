package moonbean.internal.format;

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

    public static String alignedLeft(String text, int width) {
        return text + filling(" ", width - text.length());
    }

    public static String alignedRight(String text, int width) {
        return filling(" ", width - text.length()) + text;
    }

    public static String zeroFilled(String number, int width) {
        String zeros = filling("0", width - number.length());
        return number.startsWith("-") ? "-" + zeros + number.substring(1) : zeros + number;
    }

    private static String filling(String unit, int count) {
        return count > 0 ? unit.repeat(count) : "";
    }

    /** {@code %.3f} and the like. */
    public static String fixed(double value, int places) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        Decimal decimal = Decimal.of(Math.abs(value));
        decimal.round(decimal.exponent() + 1 + places);
        String point = point();
        String whole = (Floats.isNegative(value) ? "-" : "") + decimal.whole();
        return places == 0 ? whole : whole + point + decimal.fraction(places);
    }
}
