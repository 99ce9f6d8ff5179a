package java.security;

import static java.lang.Long.rotateRight;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** FIPS 180-4, sections 6.4 and 6.5. */
final class Sha512 extends BlockDigest {
    /** The first 64 bits of the fractions of the roots of the first primes. */
    static final long[] SQUARE_ROOTS = {
        0x6A09E667F3BCC908L, 0xBB67AE8584CAA73BL, 0x3C6EF372FE94F82BL, 0xA54FF53A5F1D36F1L, 0x510E527FADE682D1L,
        0x9B05688C2B3E6C1FL, 0x1F83D9ABFB41BD6BL, 0x5BE0CD19137E2179L, 0xCBBB9D5DC1059ED8L, 0x629A292A367CD507L,
        0x9159015A3070DD17L, 0x152FECD8F70E5939L, 0x67332667FFC00B31L, 0x8EB44A8768581511L, 0xDB0C2E0D64F98FA7L,
        0x47B5481DBEFA4FA4L,
    };

    static final long[] CUBE_ROOTS = {
        0x428A2F98D728AE22L, 0x7137449123EF65CDL, 0xB5C0FBCFEC4D3B2FL, 0xE9B5DBA58189DBBCL, 0x3956C25BF348B538L,
        0x59F111F1B605D019L, 0x923F82A4AF194F9BL, 0xAB1C5ED5DA6D8118L, 0xD807AA98A3030242L, 0x12835B0145706FBEL,
        0x243185BE4EE4B28CL, 0x550C7DC3D5FFB4E2L, 0x72BE5D74F27B896FL, 0x80DEB1FE3B1696B1L, 0x9BDC06A725C71235L,
        0xC19BF174CF692694L, 0xE49B69C19EF14AD2L, 0xEFBE4786384F25E3L, 0x0FC19DC68B8CD5B5L, 0x240CA1CC77AC9C65L,
        0x2DE92C6F592B0275L, 0x4A7484AA6EA6E483L, 0x5CB0A9DCBD41FBD4L, 0x76F988DA831153B5L, 0x983E5152EE66DFABL,
        0xA831C66D2DB43210L, 0xB00327C898FB213FL, 0xBF597FC7BEEF0EE4L, 0xC6E00BF33DA88FC2L, 0xD5A79147930AA725L,
        0x06CA6351E003826FL, 0x142929670A0E6E70L, 0x27B70A8546D22FFCL, 0x2E1B21385C26C926L, 0x4D2C6DFC5AC42AEDL,
        0x53380D139D95B3DFL, 0x650A73548BAF63DEL, 0x766A0ABB3C77B2A8L, 0x81C2C92E47EDAEE6L, 0x92722C851482353BL,
        0xA2BFE8A14CF10364L, 0xA81A664BBC423001L, 0xC24B8B70D0F89791L, 0xC76C51A30654BE30L, 0xD192E819D6EF5218L,
        0xD69906245565A910L, 0xF40E35855771202AL, 0x106AA07032BBD1B8L, 0x19A4C116B8D2D0C8L, 0x1E376C085141AB53L,
        0x2748774CDF8EEB99L, 0x34B0BCB5E19B48A8L, 0x391C0CB3C5C95A63L, 0x4ED8AA4AE3418ACBL, 0x5B9CCA4F7763E373L,
        0x682E6FF3D6B2B8A3L, 0x748F82EE5DEFB2FCL, 0x78A5636F43172F60L, 0x84C87814A1F0AB72L, 0x8CC702081A6439ECL,
        0x90BEFFFA23631E28L, 0xA4506CEBDE82BDE9L, 0xBEF9A3F7B2C67915L, 0xC67178F2E372532BL, 0xCA273ECEEA26619CL,
        0xD186B8C721C0C207L, 0xEADA7DD6CDE0EB1EL, 0xF57D4F7FEE6ED178L, 0x06F067AA72176FBAL, 0x0A637DC5A2C898A6L,
        0x113F9804BEF90DAEL, 0x1B710B35131C471BL, 0x28DB77F523047D84L, 0x32CAAB7B40C72493L, 0x3C9EBE0A15C9BEBCL,
        0x431D67C49C100D4CL, 0x4CC5D4BECB3E42B6L, 0x597F299CFC657E2AL, 0x5FCB6FAB3AD6FAECL, 0x6C44198C4A475817L,
    };

    Sha512(String algorithm, int length) {
        super(algorithm, length, 128, ByteOrder.BIG_ENDIAN, initialState(length == 64 ? 0 : 8));
    }

    private static int[] initialState(int from) {
        int[] state = new int[16];
        for (int index = 0; index < 8; index++) {
            setWord(state, index, SQUARE_ROOTS[from + index]);
        }
        return state;
    }

    private static long wordOf(int[] state, int index) {
        return (long) state[2 * index] << 32 | Integer.toUnsignedLong(state[2 * index + 1]);
    }

    private static void setWord(int[] state, int index, long word) {
        state[2 * index] = (int) (word >> 32);
        state[2 * index + 1] = (int) word;
    }

    void compress(int[] state, ByteBuffer block) {
        long[] w = new long[80];
        long a = wordOf(state, 0);
        long b = wordOf(state, 1);
        long c = wordOf(state, 2);
        long d = wordOf(state, 3);
        long e = wordOf(state, 4);
        long f = wordOf(state, 5);
        long g = wordOf(state, 6);
        long h = wordOf(state, 7);
        for (int t = 0; t < 80; t++) {
            if (t < 16) {
                w[t] = block.getLong();
            } else {
                long x = w[t - 15];
                long y = w[t - 2];
                w[t] = w[t - 16] + (rotateRight(x, 1) ^ rotateRight(x, 8) ^ x >>> 7) + w[t - 7]
                        + (rotateRight(y, 19) ^ rotateRight(y, 61) ^ y >>> 6);
            }
            long first = h + (rotateRight(e, 14) ^ rotateRight(e, 18) ^ rotateRight(e, 41)) + (e & f ^ ~e & g)
                    + CUBE_ROOTS[t] + w[t];
            long second = (rotateRight(a, 28) ^ rotateRight(a, 34) ^ rotateRight(a, 39)) + (a & b ^ a & c ^ b & c);
            h = g;
            g = f;
            f = e;
            e = d + first;
            d = c;
            c = b;
            b = a;
            a = first + second;
        }
        long[] sums = {a, b, c, d, e, f, g, h};
        for (int index = 0; index < 8; index++) {
            setWord(state, index, wordOf(state, index) + sums[index]);
        }
    }
}
