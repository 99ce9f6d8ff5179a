package moonbean.internal.number;

import moonbean.internal.Bytes;
import moonbean.internal.Raw;

/** Rounds a decimal of any length to a double or a float. */
public final class Decimals {
    /** No midpoint between two doubles has this many significant digits. */
    private static final int DECIDING_DIGITS = 780;

    private Decimals() {
    }

    /** The value nearest to digits * 10^scale, where the digits are ASCII. */
    public static double round(String digits, double scale, boolean toFloat) {
        int start = 0;
        int end = Raw.length(digits);
        while (start < end && Bytes.at(digits, start + 1) == '0') {
            start++;
        }
        double magnitude = scale + (end - start);
        if (start == end || magnitude < -330) {
            return 0;
        }
        if (magnitude > 310) {
            return Double.POSITIVE_INFINITY;
        }
        while (Bytes.at(digits, end) == '0') {
            end--;
        }
        String kept = end - start > DECIDING_DIGITS
                ? Bytes.sub(digits, start + 1, start + DECIDING_DIGITS) + "1"
                : Bytes.sub(digits, start + 1, end);
        int keptScale = (int) magnitude - Raw.length(kept);
        return toFloat ? Numbers.decimalToFloat(kept, keptScale) : Numbers.decimalToDouble(kept, keptScale);
    }
}
