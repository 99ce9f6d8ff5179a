/** 32-bit arithmetic: terrain from hashed coordinates, and a CRC-32 of each chunk. */
public class Hashing {
    static final int[] CRC_TABLE = new int[256];

    static {
        for (int i = 0; i < 256; i++) {
            int entry = i;
            for (int bit = 0; bit < 8; bit++) {
                entry = (entry & 1) != 0 ? 0xEDB88320 ^ (entry >>> 1) : entry >>> 1;
            }
            CRC_TABLE[i] = entry;
        }
    }

    static int hash(int x, int y, int seed) {
        int h = seed + x * 374761393 + y * 668265263;
        h = (h ^ (h >>> 16)) * 0x85EBCA6B;
        h = (h ^ (h >>> 13)) * 0xC2B2AE35;
        return h ^ (h >>> 16);
    }

    static int crc(int[] bytes) {
        int crc = -1;
        for (int value : bytes) {
            crc = CRC_TABLE[(crc ^ value) & 0xFF] ^ (crc >>> 8);
        }
        return ~crc;
    }

    static int run(int chunks) {
        int[] heights = new int[64 * 64];
        int seed = 1;
        for (int chunk = 0; chunk < chunks; chunk++) {
            for (int y = 0; y < 64; y++) {
                for (int x = 0; x < 64; x++) {
                    heights[y * 64 + x] = hash(x, y, seed) >>> 24;
                }
            }
            seed = crc(heights);
        }
        return seed >>> 1;
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
