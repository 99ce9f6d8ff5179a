package java.util;

import java.io.Serializable;
import java.util.concurrent.ThreadLocalRandom;
import moonbean.internal.number.Entropy;
import moonbean.internal.number.Md5;

/** A 128-bit universally unique identifier (RFC 4122). */
public final class UUID implements Serializable, Comparable<UUID> {
    private final long high;
    private final long low;

    public UUID(long mostSignificantBits, long leastSignificantBits) {
        high = mostSignificantBits;
        low = leastSignificantBits;
    }

    /** Unguessable only where the host can read the operating system's generator. */
    public static UUID randomUUID() {
        byte[] bytes = new byte[16];
        if (!Entropy.fill(bytes)) {
            ThreadLocalRandom.current().nextBytes(bytes);
        }
        return fromBytes(bytes, 4);
    }

    public static UUID nameUUIDFromBytes(byte[] name) {
        return fromBytes(Md5.digest(name), 3);
    }

    private static UUID fromBytes(byte[] bytes, int version) {
        bytes[6] = (byte) (bytes[6] & 0x0F | version << 4);
        bytes[8] = (byte) (bytes[8] & 0x3F | 0x80);
        long high = 0;
        long low = 0;
        for (int index = 0; index < Long.BYTES; index++) {
            high = high * 256 + (bytes[index] & 0xFF);
            low = low * 256 + (bytes[index + Long.BYTES] & 0xFF);
        }
        return new UUID(high, low);
    }

    public static UUID fromString(String text) {
        if (text.length() > 36) {
            throw new IllegalArgumentException("UUID string too large");
        }
        String[] parts = text.split("-", -1);
        if (parts.length != 5) {
            throw new IllegalArgumentException("Invalid UUID string: " + text);
        }
        long high = parse(parts[0], 8) << 32 | parse(parts[1], 4) << 16 | parse(parts[2], 4);
        return new UUID(high, parse(parts[3], 4) << 48 | parse(parts[4], 12));
    }

    private static long parse(String part, int digits) {
        return Long.parseLong(part, 0, part.length(), 16) & ((1L << 4 * digits) - 1);
    }

    public long getMostSignificantBits() {
        return high;
    }

    public long getLeastSignificantBits() {
        return low;
    }

    public int version() {
        return (int) high >> 12 & 0xF;
    }

    public int variant() {
        int top = (int) (low >>> 61);
        return top < 4 ? 0 : top < 6 ? 2 : top;
    }

    public long timestamp() {
        requireTimeBased();
        return (high & 0xFFF) << 48 | (high >> 16 & 0xFFFF) << 32 | high >>> 32;
    }

    public int clockSequence() {
        requireTimeBased();
        return (int) (low >> 48) & 0x3FFF;
    }

    public long node() {
        requireTimeBased();
        return low & 0xFFFFFFFFFFFFL;
    }

    private void requireTimeBased() {
        if (version() != 1) {
            throw new UnsupportedOperationException("Not a time-based UUID");
        }
    }

    @Override
    public String toString() {
        return hex(high >> 32, 8) + "-" + hex(high >> 16, 4) + "-" + hex(high, 4) + "-" + hex(low >> 48, 4) + "-" + hex(low, 12);
    }

    private static String hex(long bits, int digits) {
        long marker = 1L << 4 * digits;
        return Long.toHexString(marker + (bits & (marker - 1))).substring(1);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(high ^ low);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof UUID that && high == that.high && low == that.low;
    }

    @Override
    public int compareTo(UUID other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }
}
