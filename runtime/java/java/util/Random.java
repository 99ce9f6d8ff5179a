package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import moonbean.internal.number.Draws;
import moonbean.internal.number.Numbers;

/** The JDK's 48-bit linear congruential generator. */
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    private static long lastSeed;

    private long seed;
    private boolean hasSpareGaussian;
    private double spareGaussian;

    public Random() {
        this(freshSeed());
    }

    public Random(long seed) {
        setSeed(seed);
    }

    /** The host may give the same value twice, so each seed also depends on the one before. */
    static long freshSeed() {
        lastSeed = Numbers.advanceSeed(lastSeed + (long) Numbers.randomSeed() & MASK);
        return lastSeed;
    }

    public static Random from(RandomGenerator generator) {
        return generator instanceof Random random ? random : new DelegatingRandom(Objects.requireNonNull(generator));
    }

    public void setSeed(long seed) {
        // The state fits a double. The compiler would keep it as two ints if it came straight from a bit operation.
        long state = (seed ^ MULTIPLIER) & MASK;
        this.seed = Numbers.joinInts((int) (state >>> 32), (int) state);
        hasSpareGaussian = false;
    }

    protected int next(int bits) {
        seed = Numbers.advanceSeed(seed);
        return Numbers.seedBits(seed, bits);
    }

    @Override
    public void nextBytes(byte[] bytes) {
        int bits = 0;
        for (int index = 0; index < bytes.length; index++) {
            bits = index % Integer.BYTES == 0 ? nextInt() : bits >> 8;
            bytes[index] = (byte) bits;
        }
    }

    @Override
    public int nextInt() {
        return next(32);
    }

    @Override
    public int nextInt(int bound) {
        Draws.checkBound(bound > 0);
        int drawn = next(31);
        // Only a power of two divides 2^30.
        if ((1 << 30) % bound == 0) {
            return (int) (drawn * 0x1p-31 * bound);
        }
        int value = drawn % bound;
        while (drawn - value + (bound - 1) < 0) {
            drawn = next(31);
            value = drawn % bound;
        }
        return value;
    }

    @Override
    public long nextLong() {
        int high = next(32);
        int low = next(32);
        return Numbers.joinInts(low < 0 ? high - 1 : high, low);
    }

    @Override
    public boolean nextBoolean() {
        return next(1) != 0;
    }

    @Override
    public float nextFloat() {
        return (float) (next(24) * 0x1p-24);
    }

    @Override
    public double nextDouble() {
        return next(26) * 0x1p-26 + next(27) * 0x1p-53;
    }

    /** By the polar method, which gives two values at a time. */
    public double nextGaussian() {
        if (hasSpareGaussian) {
            hasSpareGaussian = false;
            return spareGaussian;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square < 1 && square != 0) {
                double factor = Math.sqrt(-2 * Math.log(square) / square);
                spareGaussian = y * factor;
                hasSpareGaussian = true;
                return x * factor;
            }
        }
    }
}
