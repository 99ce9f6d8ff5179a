package moonbean.internal.number;

/** Rounds a decimal of any length to a double or a float. */
public final class Decimals {
    /** No midpoint between two doubles has this many significant digits. */
    private static final int DECIDING_DIGITS = 780;

    private Decimals() {
    }

    /** The value nearest to digits * 10^scale, where the digits are ASCII. */
    public static double round(String digits, double scale, boolean toFloat) {
        int start = 0;
        int end = digits.length();
        while (start < end && digits.charAt(start) == '0') {
            start++;
        }
        double magnitude = scale + (end - start);
        if (start == end || magnitude < -330) {
            return 0;
        }
        if (magnitude > 310) {
            return Double.POSITIVE_INFINITY;
        }
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        String kept = end - start > DECIDING_DIGITS
                ? digits.substring(start, start + DECIDING_DIGITS) + "1"
                : digits.substring(start, end);
        int keptScale = (int) magnitude - kept.length();
        return toFloat ? Numbers.decimalToFloat(kept, keptScale) : Numbers.decimalToDouble(kept, keptScale);
    }
}
