package java.util;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import moonbean.internal.number.Draws;

/** The SplitMix64 generator of Steele, Lea and Flood. */
public final class SplittableRandom implements RandomGenerator, RandomGenerator.SplittableGenerator {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long seed;
    private final long gamma;

    public SplittableRandom() {
        this(mix(Random.freshSeed()));
    }

    public SplittableRandom(long seed) {
        this(seed, GOLDEN_GAMMA);
    }

    private SplittableRandom(long seed, long gamma) {
        this.seed = seed;
        this.gamma = gamma;
    }

    @Override
    public long nextLong() {
        return mix(seed += gamma);
    }

    @Override
    public int nextInt() {
        seed += gamma;
        return (int) (scramble(scramble(seed, 33, 0x62A9D9ED799705F5L), 28, 0xCB24D0A5C88C35B3L) >> 32);
    }

    @Override
    public SplittableRandom split() {
        return new SplittableRandom(nextLong(), gammaFrom(seed += gamma));
    }

    @Override
    public SplittableRandom split(SplittableGenerator source) {
        return new SplittableRandom(source.nextLong(), gammaFrom(source.nextLong()));
    }

    @Override
    public Stream<SplittableGenerator> splits(long size) {
        return splits(size, this);
    }

    @Override
    public Stream<SplittableGenerator> splits(SplittableGenerator source) {
        Objects.requireNonNull(source, "source");
        return Stream.generate(() -> split(source));
    }

    @Override
    public Stream<SplittableGenerator> splits(long size, SplittableGenerator source) {
        Draws.checkSize(size);
        return splits(source).limit(size);
    }

    private static long scramble(long bits, int shift, long factor) {
        return (bits ^ bits >>> shift) * factor;
    }

    private static long mix(long bits) {
        bits = scramble(scramble(bits, 30, 0xBF58476D1CE4E5B9L), 27, 0x94D049BB133111EBL);
        return bits ^ bits >>> 31;
    }

    /** An odd increment whose bits change often enough. */
    private static long gammaFrom(long bits) {
        bits = scramble(scramble(bits, 33, 0xFF51AFD7ED558CCDL), 33, 0xC4CEB9FE1A85EC53L);
        bits = bits ^ bits >>> 33 | 1;
        return Long.bitCount(bits ^ bits >>> 1) < 24 ? bits ^ 0xAAAAAAAAAAAAAAAAL : bits;
    }
}
