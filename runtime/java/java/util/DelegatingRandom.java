package java.util;

import java.util.random.RandomGenerator;

/** What {@link Random#from} makes of another generator. */
final class DelegatingRandom extends Random {
    private final RandomGenerator generator;

    DelegatingRandom(RandomGenerator generator) {
        super(0);
        this.generator = generator;
    }

    @Override
    public void setSeed(long seed) {
        // Random's constructor calls this before the field is set.
        if (generator != null) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    public boolean isDeprecated() {
        return generator.isDeprecated();
    }

    @Override
    public void nextBytes(byte[] bytes) {
        generator.nextBytes(bytes);
    }

    @Override
    public boolean nextBoolean() {
        return generator.nextBoolean();
    }

    @Override
    public int nextInt() {
        return generator.nextInt();
    }

    @Override
    public int nextInt(int bound) {
        return generator.nextInt(bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
        return generator.nextInt(origin, bound);
    }

    @Override
    public long nextLong() {
        return generator.nextLong();
    }

    @Override
    public long nextLong(long bound) {
        return generator.nextLong(bound);
    }

    @Override
    public long nextLong(long origin, long bound) {
        return generator.nextLong(origin, bound);
    }

    @Override
    public float nextFloat() {
        return generator.nextFloat();
    }

    @Override
    public float nextFloat(float bound) {
        return generator.nextFloat(bound);
    }

    @Override
    public float nextFloat(float origin, float bound) {
        return generator.nextFloat(origin, bound);
    }

    @Override
    public double nextDouble() {
        return generator.nextDouble();
    }

    @Override
    public double nextDouble(double bound) {
        return generator.nextDouble(bound);
    }

    @Override
    public double nextDouble(double origin, double bound) {
        return generator.nextDouble(origin, bound);
    }
}
