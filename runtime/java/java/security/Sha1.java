package java.security;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** FIPS 180-4, section 6.1. */
final class Sha1 extends BlockDigest {
    private static final int[] CONSTANTS = {0x5A827999, 0x6ED9EBA1, 0x8F1BBCDC, 0xCA62C1D6};

    Sha1(String algorithm) {
        super(algorithm, 20, 64, ByteOrder.BIG_ENDIAN, new int[] {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476,
                0xC3D2E1F0});
    }

    void compress(int[] state, ByteBuffer block) {
        int[] w = new int[80];
        int a = state[0];
        int b = state[1];
        int c = state[2];
        int d = state[3];
        int e = state[4];
        for (int t = 0; t < 80; t++) {
            w[t] = t < 16 ? block.getInt() : Integer.rotateLeft(w[t - 3] ^ w[t - 8] ^ w[t - 14] ^ w[t - 16], 1);
            int round = t / 20;
            int mixed = round == 0 ? b & c | ~b & d : round == 2 ? b & c | b & d | c & d : b ^ c ^ d;
            int sum = Integer.rotateLeft(a, 5) + mixed + e + CONSTANTS[round] + w[t];
            e = d;
            d = c;
            c = Integer.rotateLeft(b, 30);
            b = a;
            a = sum;
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
        state[4] += e;
    }
}
