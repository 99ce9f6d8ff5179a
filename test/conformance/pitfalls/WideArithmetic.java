/** Values that overflow while they are held unwrapped, or as two halves. */
public class WideArithmetic {
    static final long[] LONGS = {0, 1, -1, 1L << 31, (1L << 32) - 1, 1L << 53, -(1L << 53), Long.MIN_VALUE, Long.MAX_VALUE, 0x9E3779B97F4A7C15L};

    static long state = 42;

    static class Generator {
        private long bits;
        private long copy = -1;
        int draws;

        Generator() {
        }

        Generator(long seed) {
            bits = seed;
        }

        long next() {
            draws++;
            copy = bits;
            bits ^= bits << 13;
            bits += 0x9E3779B97F4A7C15L;
            return bits;
        }
    }

    static class Heir extends Generator implements Cloneable {
        long bitsHigh = 5;

        Generator twin() throws CloneNotSupportedException {
            return (Generator) clone();
        }
    }

    static void fields(Generator missing) throws CloneNotSupportedException {
        Heir heir = new Heir();
        Generator[] all = {new Generator(), new Generator(-7), heir, heir.twin()};
        for (Generator one : all) {
            System.out.println(one.bits + " " + (one.copy ^ one.next() ^ one.copy) + " " + one.bits++ + " " + one.bits / 3 + " " + heir.bitsHigh);
        }
        try {
            missing.bits = all[0].next() ^ 1;
        } catch (NullPointerException e) {
            System.out.println(all[0].draws + " " + heir.twin().next());
        }
    }

    static int at(int[] array, int a, int b) {
        return array[a + b];
    }

    static void put(int[] array, int a, int b, int value) {
        array[a * b] = value;
    }

    static void indices(int low) {
        int[] array = {10, 11, 12, 13};
        System.out.println(at(array, low, low + 2));
        put(array, 65536, 65536 + low - low, 7);
        put(array, -3, 0, array[0] + 1);
        System.out.println(array[0]);
        for (int offset : new int[] {Integer.MAX_VALUE, low + 9, -5}) {
            try {
                System.out.println(at(array, offset, offset));
            } catch (ArrayIndexOutOfBoundsException e) {
                System.out.println(e.getMessage());
            }
            try {
                put(array, offset, 3, 0);
            } catch (ArrayIndexOutOfBoundsException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    static void totals(int step) {
        int total = 0;
        int hash = 17;
        int[] counts = new int[4];
        for (int i = 0; i < 200; i++) {
            total += step * i;
            hash = (hash ^ (hash >>> 15)) * 0x2C1B3C6D + (i << 27);
            counts[hash & 3]++;
        }
        System.out.println(total + " " + hash + " " + (total < 0) + " " + total / 7 + " " + (hash >> 3) + " " + (byte) hash);
        System.out.println((long) total + " " + (double) hash + " " + Integer.valueOf(total).equals(total) + " " + counts[1]);
        try {
            for (int i = 0; ; i++) {
                total += step;
                counts[i] = total;
            }
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(total + " " + counts[3]);
        }
    }

    static long mix(long z, int salt) {
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >> 41)) - salt;
        for (int i = 0; i < salt; i++) {
            z = z >>> 32 | z << 32;
            z ^= z << 13;
            z = z >>> 32;
            z += 0x94D049BB133111EBL;
        }
        return z;
    }

    static void halves(long a, long b) {
        long x = a ^ b;
        long y = x;
        x = x << 32;
        y = (y >> 32) ^ (y << 1) ^ (y >>> 63) ^ (y >> 64) ^ (y << 47) ^ (y >> 7);
        long z = x < y ? x - y : (y & 0xFFFFFFFFL) * x | 5;
        System.out.println(x + " " + y + " " + z + " " + (int) (y * y) + " " + (short) (y + x) + " " + (double) (y ^ a) + " "
                + (float) (y ^ b) + " " + (y ^ 1) % 1000 + " " + ((y ^ a) == z) + " " + ((x ^ y) >>> (int) b));
    }

    static String cut(long a) {
        return (int) (a >>> 33) % 6 + " " + (int) (a >>> 32) / 6 + " " + (int) (a % 7) % 4 + " " + (int) (a & 0xFFFFFFFFL) / 3 + " "
                + (byte) (a >>> 56) + " " + (int) (a % 3000000000L) + " " + (char) (a % 5) % 9 + " " + (int) (a >>> 64) % 5;
    }

    static long next() {
        return state += 0x9E3779B97F4A7C15L;
    }

    public static void main(String[] args) throws CloneNotSupportedException {
        fields(null);
        indices(Integer.MIN_VALUE + args.length);
        totals(987654321 + args.length);
        for (long a : LONGS) {
            System.out.println(mix(a, 0) + " " + mix(a, 3) + " " + mix(a, -1) + " " + cut(a));
            for (long b : LONGS) {
                halves(a, b);
            }
        }
        System.out.println((state ^ next()) - (next() ^ state) * next());
    }
}
