package moonbean.internal.number;

import java.util.random.RandomGenerator;

/** Uniform values in a range, with the draws and rejections that give the JVM's sequence for a seed. */
public final class Draws {
    private Draws() {
    }

    public static void checkBound(boolean positive) {
        require(positive, "bound must be positive");
    }

    public static void checkFiniteBound(double bound) {
        require(bound > 0 && bound < Double.POSITIVE_INFINITY, "bound must be finite and positive");
    }

    public static void checkRange(boolean ordered) {
        require(ordered, "bound must be greater than origin");
    }

    public static void checkFiniteRange(double origin, double bound) {
        checkRange(origin < bound && origin > Double.NEGATIVE_INFINITY && bound < Double.POSITIVE_INFINITY);
    }

    public static void checkSize(long size) {
        require(size >= 0, "size must be non-negative");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    public static int between(RandomGenerator generator, int origin, int bound) {
        int drawn = generator.nextInt();
        int span = bound - origin;
        if ((span & (span - 1)) == 0) {
            return (drawn & (span - 1)) + origin;
        }
        if (span < 0) {
            while (drawn < origin || drawn >= bound) {
                drawn = generator.nextInt();
            }
            return drawn;
        }
        while (true) {
            int candidate = drawn >>> 1;
            int offset = candidate % span;
            // The sum overflows in the last, incomplete run of values.
            if (candidate - offset + (span - 1) >= 0) {
                return origin + offset;
            }
            drawn = generator.nextInt();
        }
    }

    public static long between(RandomGenerator generator, long origin, long bound) {
        long drawn = generator.nextLong();
        long span = bound - origin;
        if ((span & (span - 1)) == 0) {
            return (drawn & (span - 1)) + origin;
        }
        if (span < 0) {
            while (drawn < origin || drawn >= bound) {
                drawn = generator.nextLong();
            }
            return drawn;
        }
        while (true) {
            long candidate = drawn >>> 1;
            long offset = candidate % span;
            // The sum overflows in the last, incomplete run of values.
            if (candidate - offset + (span - 1) >= 0) {
                return origin + offset;
            }
            drawn = generator.nextLong();
        }
    }

    /** Stretches a value from [0, 1) over a range, whose width may overflow. */
    public static float stretch(float unit, float origin, float bound) {
        float value = Float.isFinite(bound - origin)
                ? unit * (bound - origin) + origin
                : (unit * (bound / 2 - origin / 2) + origin / 2) * 2;
        return value < bound ? value : Math.nextDown(bound);
    }

    /** Stretches a value from [0, 1) over a range, whose width may overflow. */
    public static double stretch(double unit, double origin, double bound) {
        double value = Double.isFinite(bound - origin)
                ? unit * (bound - origin) + origin
                : (unit * (bound / 2 - origin / 2) + origin / 2) * 2;
        return value < bound ? value : Math.nextDown(bound);
    }
}
