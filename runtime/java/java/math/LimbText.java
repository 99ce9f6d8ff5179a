package java.math;

import moonbean.internal.number.IntegerText;

/** Reads and writes magnitudes, in groups of as many digits as fit in a limb. */
final class LimbText {
    /** Above this many limbs, splitting by one long division is quicker than many short ones. */
    private static final int SPLIT_LIMBS = 40;

    private LimbText() {
    }

    private static int groupLength(int radix) {
        int length = 0;
        for (double power = radix; power <= Limbs.BASE; power *= radix) {
            length++;
        }
        return length;
    }

    private static double power(int radix, int exponent) {
        double power = 1;
        for (int count = 0; count < exponent; count++) {
            power *= radix;
        }
        return power;
    }

    static double[] parse(String text, int start, int radix) {
        int end = text.length();
        int group = groupLength(radix);
        double factor = power(radix, group);
        double[] limbs = new double[(end - start + group - 1) / group];
        int length = 0;
        int index = start;
        for (int groupEnd = start + (end - start - 1) % group + 1; groupEnd <= end; groupEnd += group) {
            double carry = 0;
            for (; index < groupEnd; index++) {
                int digit = IntegerText.digit(text.charAt(index), radix);
                if (digit < 0) {
                    throw badDigit(text, start, index, radix);
                }
                carry = carry * radix + digit;
            }
            for (int place = 0; place < length; place++) {
                double value = limbs[place] * factor + carry;
                carry = Limbs.carryOf(value);
                limbs[place] = value - carry * Limbs.BASE;
            }
            if (carry != 0) {
                limbs[length++] = carry;
            }
        }
        return Limbs.slice(limbs, 0, length);
    }

    /** The JDK's message quotes the group of an int's worth of digits that holds the bad one. */
    private static NumberFormatException badDigit(String text, int start, int index, int radix) {
        while (Character.digit(text.charAt(start), radix) == 0) {
            start++;
        }
        int group = Integer.toString(Integer.MAX_VALUE, radix).length() - 1;
        int end = index + (text.length() - index - 1) % group + 1;
        return IntegerText.badInput(text.substring(Math.max(start, end - group), end), radix);
    }

    static String toString(double[] limbs, int radix) {
        if (limbs.length <= 2) {
            return Long.toString((long) Limbs.top(limbs, 0), radix);
        }
        if (limbs.length > SPLIT_LIMBS) {
            int lowDigits = limbs.length / 2 * groupLength(radix);
            double[][] halves = LimbDivision.divide(limbs, BigInteger.valueOf(radix).pow(lowDigits).limbs);
            return toString(halves[0], radix) + padded(toString(halves[1], radix), lowDigits);
        }
        int group = groupLength(radix);
        double divisor = power(radix, group);
        int length = limbs.length;
        double[] work = Limbs.copy(limbs, 0, length, length);
        String text = "";
        while (length > 2) {
            int rest = (int) LimbDivision.divideSmall(work, length, divisor, work);
            text = padded(Integer.toString(rest, radix), group) + text;
            if (work[length - 1] == 0) {
                length--;
            }
        }
        return toString(Limbs.slice(work, 0, length), radix) + text;
    }

    private static String padded(String digits, int length) {
        return digits.length() == length ? digits : "0".repeat(length - digits.length()) + digits;
    }
}
