package moonbean.internal.number;

/**
 * The layout of an IEEE 754 binary format, worked by arithmetic because most VMs cannot show a number's bits. For the
 * same reason there is only one NaN.
 *
 * @param fractionBits the bits of the significand that are stored
 * @param bias the largest exponent
 */
public record FloatFormat(int fractionBits, int bias) {
    public static final FloatFormat DOUBLE = new FloatFormat(52, 1023);
    public static final FloatFormat FLOAT = new FloatFormat(23, 127);
    public static final FloatFormat HALF = new FloatFormat(10, 15);

    /** True for negative zero too. */
    public static boolean isNegative(double value) {
        return value < 0 || value == 0 && 1 / value < 0;
    }

    /** For exponents from -1074 up. */
    public static double powerOfTwo(int exponent) {
        return exponent >= -1022 ? Numbers.power(2, exponent) : Numbers.power(2, exponent + 64) * 0x1p-64;
    }

    /** As {@code Math.getExponent} gives it: one below the normal range for zero, one above for infinity and NaN. */
    public int exponent(double value) {
        double magnitude = LuaMath.abs(value);
        if (!(magnitude <= Double.MAX_VALUE)) {
            return bias + 1;
        }
        if (magnitude < Double.MIN_NORMAL) {
            return -bias;
        }
        int nearest = (int) (LuaMath.log(magnitude) * 1.4426950408889634 + 1023.5) - 1023;
        return Math.max(Numbers.power(2, nearest) > magnitude ? nearest - 1 : nearest, -bias);
    }

    /** The distance between neighbouring values that have this exponent. */
    public double spacing(int exponent) {
        return powerOfTwo(Math.max(exponent, 1 - bias) - fractionBits);
    }

    public double ulp(double value) {
        return value - value == 0 ? spacing(exponent(value)) : LuaMath.abs(value);
    }

    /** The stored bits of the significand, as a whole number. */
    public double fraction(double value, int exponent) {
        if (exponent > bias) {
            return value == value ? 0 : powerOfTwo(fractionBits - 1);
        }
        double significand = LuaMath.abs(value) / spacing(exponent);
        return exponent > -bias ? significand - powerOfTwo(fractionBits) : significand;
    }

    /** The value with these fields. */
    public double decode(boolean negative, int biasedExponent, double fraction) {
        double magnitude;
        if (biasedExponent > 2 * bias) {
            magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            magnitude = (biasedExponent > 0 ? fraction + powerOfTwo(fractionBits) : fraction) * spacing(biasedExponent - bias);
        }
        return negative ? -magnitude : magnitude;
    }

    /** The bits below the sign, for a format of at most 32 bits. */
    public int unsignedBits(double value) {
        int exponent = exponent(value);
        return (int) ((exponent + bias) * powerOfTwo(fractionBits) + fraction(value, exponent));
    }

    public double nextUp(double value) {
        if (value >= 0) {
            return value + ulp(value);
        }
        if (value == Double.NEGATIVE_INFINITY) {
            return -decode(false, 2 * bias, powerOfTwo(fractionBits) - 1);
        }
        // Values are twice as close together just below a power of two.
        return value == value ? -(-value - ulp(value * (1 - 0x1p-53))) : value;
    }

    /**
     * The value nearest to significand * 2^exponent, ties to even. Bits that the caller has dropped must be noted in
     * the lowest bit of a significand of at least 55 bits. A result beyond the format's range is not made infinite.
     */
    public double round(long significand, long exponent) {
        int length = Long.SIZE - Long.numberOfLeadingZeros(significand);
        long lastPlace = Math.max(exponent + length - 1, 1 - bias) - fractionBits;
        if (significand == 0 || lastPlace - exponent > length) {
            return 0;
        }
        if (lastPlace > bias) {
            return Double.POSITIVE_INFINITY;
        }
        if (lastPlace <= exponent) {
            return significand * powerOfTwo((int) exponent);
        }
        int dropped = (int) (lastPlace - exponent);
        long kept = significand >> dropped;
        long rest = significand - (kept << dropped);
        long half = 1L << (dropped - 1);
        if (rest > half || rest == half && kept % 2 != 0) {
            kept++;
        }
        return kept * powerOfTwo((int) lastPlace);
    }

    public String toHexString(double value) {
        if (value - value != 0) {
            return Numbers.doubleToString(value);
        }
        int exponent = exponent(value);
        long fraction = (long) fraction(value, exponent) << (52 - fractionBits);
        String digits = Long.toHexString(fraction + (1L << 52));
        int end = digits.length();
        while (end > 2 && digits.charAt(end - 1) == '0') {
            end--;
        }
        String start = (isNegative(value) ? "-0x" : "0x") + (exponent > -bias ? "1." : "0.");
        return start + digits.substring(1, end) + "p" + (value == 0 ? 0 : Math.max(exponent, 1 - bias));
    }
}
