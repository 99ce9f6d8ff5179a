package java.security;

import java.util.Objects;
import java.util.Random;
import moonbean.internal.number.Entropy;

/**
 * Reads the operating system's generator, {@code /dev/urandom}. Where the host has none or hides it, a draw throws a
 * {@link ProviderException} rather than give predictable values.
 */
public class SecureRandom extends Random {
    private final byte[] pool = new byte[256];
    private int unused;

    public SecureRandom() {
        super(0);
    }

    public SecureRandom(byte[] seed) {
        this();
        setSeed(seed);
    }

    public static byte[] getSeed(int length) {
        return new SecureRandom().generateSeed(length);
    }

    public String getAlgorithm() {
        return "NativePRNG";
    }

    @Override
    public void setSeed(long seed) {
        // A seed may only add to the randomness, and the system needs none.
    }

    public void setSeed(byte[] seed) {
        Objects.requireNonNull(seed);
    }

    public byte[] generateSeed(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("numBytes cannot be negative");
        }
        byte[] seed = new byte[length];
        nextBytes(seed);
        return seed;
    }

    @Override
    public void nextBytes(byte[] bytes) {
        for (int index = 0; index < bytes.length; index++) {
            if (unused == 0) {
                if (!Entropy.fill(pool)) {
                    throw new ProviderException("this Lua host has no secure source of randomness; use java.util.Random");
                }
                unused = pool.length;
            }
            bytes[index] = pool[--unused];
        }
    }

    @Override
    protected final int next(int bits) {
        byte[] bytes = new byte[(bits + 7) / 8];
        nextBytes(bytes);
        int value = 0;
        for (byte next : bytes) {
            value = value * 256 + (next & 0xFF);
        }
        return value >>> (bytes.length * 8 - bits);
    }
}
