package moonbean.internal.number;

/**
 * Finds overflow by comparing a wrapped result with the same result worked in doubles. Wrapping moves a value by at
 * least 2^32 or 2^64, which is far more than the error of that estimate.
 */
public final class Exact {
    private Exact() {
    }

    public static int check(int result, double estimate) {
        if (LuaMath.abs(estimate - result) > 0x1p31) {
            throw new ArithmeticException("integer overflow");
        }
        return result;
    }

    public static long check(long result, double estimate) {
        if (LuaMath.abs(estimate - result) > 0x1p62) {
            throw new ArithmeticException("long overflow");
        }
        return result;
    }

    public static int checkUnsigned(int result, double estimate) {
        if (estimate - unsigned(result) > 0x1p31) {
            throw new ArithmeticException("unsigned integer overflow");
        }
        return result;
    }

    public static long checkUnsigned(long result, double estimate) {
        if (estimate - unsigned(result) > 0x1p62) {
            throw new ArithmeticException("unsigned long overflow");
        }
        return result;
    }

    public static double unsigned(int value) {
        return value < 0 ? value + 0x1p32 : value;
    }

    public static double unsigned(long value) {
        return value < 0 ? value + 0x1p64 : value;
    }

    /** The power, wrapped. */
    public static long power(long base, int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("negative exponent");
        }
        long result = 1;
        for (; exponent > 0; exponent /= 2, base *= base) {
            if (exponent % 2 == 1) {
                result *= base;
            }
        }
        return result;
    }
}
