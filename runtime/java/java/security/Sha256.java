package java.security;

import static java.lang.Integer.rotateRight;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** FIPS 180-4, sections 6.2 and 6.3. */
final class Sha256 extends BlockDigest {
    /** These and the initial state are halves of SHA-512's. */
    private static final int[] CONSTANTS = halves(Sha512.CUBE_ROOTS, 0, 64, 32);

    Sha256(String algorithm, int length) {
        super(algorithm, length, 64, ByteOrder.BIG_ENDIAN, length == 32 ? halves(Sha512.SQUARE_ROOTS, 0, 8, 32)
                : halves(Sha512.SQUARE_ROOTS, 8, 8, 0));
    }

    private static int[] halves(long[] words, int from, int count, int shift) {
        int[] halves = new int[count];
        for (int index = 0; index < count; index++) {
            halves[index] = (int) (words[from + index] >> shift);
        }
        return halves;
    }

    void compress(int[] state, ByteBuffer block) {
        int[] w = new int[64];
        int a = state[0];
        int b = state[1];
        int c = state[2];
        int d = state[3];
        int e = state[4];
        int f = state[5];
        int g = state[6];
        int h = state[7];
        for (int t = 0; t < 64; t++) {
            if (t < 16) {
                w[t] = block.getInt();
            } else {
                int x = w[t - 15];
                int y = w[t - 2];
                w[t] = w[t - 16] + (rotateRight(x, 7) ^ rotateRight(x, 18) ^ x >>> 3) + w[t - 7]
                        + (rotateRight(y, 17) ^ rotateRight(y, 19) ^ y >>> 10);
            }
            int first = h + (rotateRight(e, 6) ^ rotateRight(e, 11) ^ rotateRight(e, 25)) + (e & f ^ ~e & g)
                    + CONSTANTS[t] + w[t];
            int second = (rotateRight(a, 2) ^ rotateRight(a, 13) ^ rotateRight(a, 22)) + (a & b ^ a & c ^ b & c);
            h = g;
            g = f;
            f = e;
            e = d + first;
            d = c;
            c = b;
            b = a;
            a = first + second;
        }
        int[] sums = {a, b, c, d, e, f, g, h};
        for (int index = 0; index < 8; index++) {
            state[index] += sums[index];
        }
    }
}
