package java.util.random;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import moonbean.internal.number.Draws;

/** A source of pseudorandom values, all derived from {@link #nextLong} by default. */
public interface RandomGenerator {
    static RandomGenerator getDefault() {
        return new Random();
    }

    long nextLong();

    default boolean isDeprecated() {
        return false;
    }

    default boolean nextBoolean() {
        return nextInt() < 0;
    }

    default void nextBytes(byte[] bytes) {
        long bits = 0;
        for (int index = 0; index < bytes.length; index++) {
            bits = index % Long.BYTES == 0 ? nextLong() : bits >> 8;
            bytes[index] = (byte) bits;
        }
    }

    default int nextInt() {
        return (int) (nextLong() >> 32);
    }

    default int nextInt(int bound) {
        Draws.checkBound(bound > 0);
        return Draws.between(this, 0, bound);
    }

    default int nextInt(int origin, int bound) {
        Draws.checkRange(origin < bound);
        return Draws.between(this, origin, bound);
    }

    default long nextLong(long bound) {
        Draws.checkBound(bound > 0);
        return Draws.between(this, 0, bound);
    }

    default long nextLong(long origin, long bound) {
        Draws.checkRange(origin < bound);
        return Draws.between(this, origin, bound);
    }

    default float nextFloat() {
        return (nextInt() >>> 8) * 0x1p-24f;
    }

    default float nextFloat(float bound) {
        Draws.checkFiniteBound(bound);
        return Draws.stretch(nextFloat(), 0, bound);
    }

    default float nextFloat(float origin, float bound) {
        Draws.checkFiniteRange(origin, bound);
        return Draws.stretch(nextFloat(), origin, bound);
    }

    default double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    default double nextDouble(double bound) {
        Draws.checkFiniteBound(bound);
        return Draws.stretch(nextDouble(), 0, bound);
    }

    default double nextDouble(double origin, double bound) {
        Draws.checkFiniteRange(origin, bound);
        return Draws.stretch(nextDouble(), origin, bound);
    }

    default IntStream ints() {
        return IntStream.generate(this::nextInt);
    }

    default IntStream ints(int origin, int bound) {
        Draws.checkRange(origin < bound);
        return IntStream.generate(() -> nextInt(origin, bound));
    }

    default IntStream ints(long size) {
        Draws.checkSize(size);
        return ints().limit(size);
    }

    default IntStream ints(long size, int origin, int bound) {
        Draws.checkSize(size);
        return ints(origin, bound).limit(size);
    }

    default LongStream longs() {
        return LongStream.generate(this::nextLong);
    }

    default LongStream longs(long origin, long bound) {
        Draws.checkRange(origin < bound);
        return LongStream.generate(() -> nextLong(origin, bound));
    }

    default LongStream longs(long size) {
        Draws.checkSize(size);
        return longs().limit(size);
    }

    default LongStream longs(long size, long origin, long bound) {
        Draws.checkSize(size);
        return longs(origin, bound).limit(size);
    }

    default DoubleStream doubles() {
        return DoubleStream.generate(this::nextDouble);
    }

    default DoubleStream doubles(double origin, double bound) {
        Draws.checkFiniteRange(origin, bound);
        return DoubleStream.generate(() -> nextDouble(origin, bound));
    }

    default DoubleStream doubles(long size) {
        Draws.checkSize(size);
        return doubles().limit(size);
    }

    default DoubleStream doubles(long size, double origin, double bound) {
        Draws.checkSize(size);
        return doubles(origin, bound).limit(size);
    }

    /** A generator that makes a stream of others. */
    interface StreamableGenerator extends RandomGenerator {
        Stream<RandomGenerator> rngs();

        default Stream<RandomGenerator> rngs(long size) {
            Draws.checkSize(size);
            return rngs().limit(size);
        }
    }

    /** A generator from which independent ones split off. */
    interface SplittableGenerator extends StreamableGenerator {
        SplittableGenerator split();

        SplittableGenerator split(SplittableGenerator source);

        Stream<SplittableGenerator> splits(long size);

        Stream<SplittableGenerator> splits(SplittableGenerator source);

        Stream<SplittableGenerator> splits(long size, SplittableGenerator source);

        default Stream<SplittableGenerator> splits() {
            return splits(this);
        }

        @Override
        default Stream<RandomGenerator> rngs() {
            return splits().map(generator -> generator);
        }
    }
}
