package game;

public final class Noise {
    public static int hash(byte[] bytes) {
        int hash = 0x811C9DC5;
        for (int i = 0; i < bytes.length; i++) {
            hash = (hash ^ (bytes[i] & 0xFF)) * 16777619;
        }
        return hash >>> 1;
    }

    public static int firstOdd(int[][] rows) {
        search:
        for (int[] row : rows) {
            for (int value : row) {
                if (value < 0) {
                    continue search;
                }
                if (value % 2 == 1) {
                    return value / 2;
                }
            }
            row[0]++;
        }
        return -1;
    }
}
