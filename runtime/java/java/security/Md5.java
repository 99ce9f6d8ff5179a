package java.security;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** RFC 1321. */
final class Md5 extends BlockDigest {
    private static final int[] ROTATIONS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
    private static final int[] SINES = sines();

    Md5(String algorithm) {
        super(algorithm, 16, 64, ByteOrder.LITTLE_ENDIAN, new int[] {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476});
    }

    private static int[] sines() {
        int[] sines = new int[64];
        for (int step = 0; step < 64; step++) {
            sines[step] = (int) (long) (Math.abs(Math.sin(step + 1)) * 0x1p32);
        }
        return sines;
    }

    void compress(int[] state, ByteBuffer block) {
        int a = state[0];
        int b = state[1];
        int c = state[2];
        int d = state[3];
        for (int step = 0; step < 64; step++) {
            int round = step / 16;
            int mixed = round == 0 ? b & c | ~b & d : round == 1 ? b & d | c & ~d : round == 2 ? b ^ c ^ d
                    : c ^ (b | ~d);
            int word = round == 0 ? step : round == 1 ? 5 * step + 1 : round == 2 ? 3 * step + 5 : 7 * step;
            int sum = a + mixed + SINES[step] + block.getInt(word % 16 * 4);
            a = d;
            d = c;
            c = b;
            b += Integer.rotateLeft(sum, ROTATIONS[round * 4 + step % 4]);
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
    }
}
