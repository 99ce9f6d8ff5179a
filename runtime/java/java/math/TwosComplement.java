package java.math;

import java.util.function.IntBinaryOperator;

/** A {@code BigInteger} as bits and bytes. The bits of a negative number are those of its {@code not()}, inverted. */
final class TwosComplement {
    private static final int LIMB_MASK = 0xFFFFFF;

    private TwosComplement() {
    }

    /** The bits that differ from the sign bit. */
    static double[] significantBits(BigInteger value) {
        return value.signum() < 0 ? value.not().limbs : value.limbs;
    }

    static BigInteger combine(BigInteger a, BigInteger b, IntBinaryOperator operation) {
        double[] aBits = significantBits(a);
        double[] bBits = significantBits(b);
        boolean aNegative = a.signum() < 0;
        boolean bNegative = b.signum() < 0;
        boolean negative = operation.applyAsInt(aNegative ? -1 : 0, bNegative ? -1 : 0) != 0;
        double[] bits = new double[Math.max(aBits.length, bBits.length)];
        for (int index = 0; index < bits.length; index++) {
            int limb = operation.applyAsInt(limb(aBits, index, aNegative), limb(bBits, index, bNegative));
            bits[index] = negative ? LIMB_MASK - limb : limb;
        }
        BigInteger result = new BigInteger(1, Limbs.trim(bits));
        return negative ? result.not() : result;
    }

    private static int limb(double[] bits, int index, boolean inverted) {
        int limb = (int) Limbs.at(bits, index);
        return inverted ? LIMB_MASK - limb : limb;
    }

    /** The unsigned byte at an index that counts from the lowest. */
    static int byteAt(double[] limbs, int index) {
        return (int) Limbs.at(limbs, index / 3) >> index % 3 * 8 & 0xFF;
    }

    static byte[] toBytes(BigInteger value) {
        double[] bits = significantBits(value);
        byte[] bytes = new byte[Limbs.bitLength(bits) / 8 + 1];
        for (int index = 0; index < bytes.length; index++) {
            int unsigned = byteAt(bits, index);
            bytes[bytes.length - 1 - index] = (byte) (value.signum() < 0 ? ~unsigned : unsigned);
        }
        return bytes;
    }

    /** The magnitude of big-endian bytes, or of their negation. */
    static double[] fromBytes(byte[] bytes, int offset, int length, boolean negate) {
        double[] work = new double[length / 3 + 1];
        for (int index = 0; index < length; index++) {
            int unsigned = bytes[offset + length - 1 - index] & 0xFF;
            work[index / 3] += (negate ? 0xFF - unsigned : unsigned) << index % 3 * 8;
        }
        work[0] += negate ? 1 : 0;
        Limbs.settle(work, 0, work.length - 1);
        return Limbs.trim(work);
    }
}
