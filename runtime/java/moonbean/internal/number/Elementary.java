package moonbean.internal.number;

/** The functions of {@code Math} that some Lua VM lacks. */
public final class Elementary {
    private Elementary() {
    }

    public static double cbrt(double value) {
        double magnitude = LuaMath.abs(value);
        if (value == 0 || value - value != 0) {
            return value;
        }
        if (magnitude < 0x1p-600) {
            return cbrt(value * 0x1p600) * 0x1p-200;
        }
        if (magnitude > 0x1p600) {
            return cbrt(value * 0x1p-600) * 0x1p200;
        }
        // One Newton step with an exact residual.
        double root = Numbers.power(magnitude, 1.0 / 3);
        double square = root * root;
        double residual = magnitude - square * root - Fused.productError(square, root) - Fused.productError(root, root) * root;
        root += residual / (3 * square);
        return value < 0 ? -root : root;
    }

    public static double hypot(double x, double y) {
        x = LuaMath.abs(x);
        y = LuaMath.abs(y);
        if (x == Double.POSITIVE_INFINITY || y == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double large = x > y ? x : y;
        double small = x > y ? y : x;
        if (!(small > large * 0x1p-60)) {
            return small == small ? large : small;
        }
        if (large > 0x1p400) {
            return hypot(x * 0x1p-700, y * 0x1p-700) * 0x1p700;
        }
        if (large < 0x1p-400) {
            return hypot(x * 0x1p700, y * 0x1p700) * 0x1p-700;
        }
        double root = LuaMath.sqrt(large * large + small * small);
        double errors = Fused.productError(large, large) + Fused.productError(small, small) - Fused.productError(root, root);
        return root + (large * large - root * root + small * small + errors) / (2 * root);
    }

    public static double log1p(double value) {
        double sum = 1 + value;
        if (sum == 1 || value == Double.POSITIVE_INFINITY) {
            return value;
        }
        return sum > 0 ? LuaMath.log(sum) + (value - (sum - 1)) / sum : LuaMath.log(sum);
    }

    public static double expm1(double value) {
        if (!(LuaMath.abs(value) < 0.75)) {
            return LuaMath.exp(value) - 1;
        }
        double tail = 0;
        for (double term = 18; term > 2; term--) {
            tail = value / term * (1 + tail);
        }
        double halfSquare = value * value / 2;
        return value == 0 ? value : value + (halfSquare + halfSquare * tail);
    }

    public static double sinh(double value) {
        double magnitude = LuaMath.abs(value);
        if (magnitude < 1.5) {
            double tail = 0;
            for (double term = 21; term > 1; term -= 2) {
                tail = value * value / (term * (term - 1)) * (1 + tail);
            }
            return value + value * tail;
        }
        double result = halfSumOfPowers(magnitude, -1);
        return value < 0 ? -result : result;
    }

    public static double cosh(double value) {
        double magnitude = LuaMath.abs(value);
        if (magnitude < 0.5) {
            double growth = expm1(magnitude);
            return 1 + growth * growth / (2 + 2 * growth);
        }
        return halfSumOfPowers(magnitude, 1);
    }

    public static double tanh(double value) {
        double magnitude = LuaMath.abs(value);
        if (magnitude < 0x1p-28) {
            return value;
        }
        double result;
        if (magnitude < 0.55) {
            double shrinkage = expm1(-2 * magnitude);
            result = -shrinkage / (shrinkage + 2);
        } else {
            result = 1 - 2 / (LuaMath.exp(2 * magnitude) + 1);
        }
        return value < 0 ? -result : result;
    }

    public static double remainder(double dividend, double divisor) {
        double modulus = LuaMath.abs(divisor);
        // The remainder by twice the modulus tells whether the quotient is odd.
        double rest = LuaMath.abs(dividend) % (modulus + modulus);
        if (rest + rest > modulus) {
            rest -= modulus;
            if (rest + rest >= modulus) {
                rest -= modulus;
            }
        }
        return FloatFormat.isNegative(dividend) ? -rest : rest;
    }

    /** (e^x + sign * e^-x) / 2, which is finite a little beyond where e^x is. */
    private static double halfSumOfPowers(double x, double sign) {
        if (x > 709) {
            double root = LuaMath.exp(x / 2);
            return root / 2 * root;
        }
        double power = LuaMath.exp(x);
        return (power + sign / power) / 2;
    }
}
