/** A constant that a double cannot hold keeps its low bits when the sum is narrowed, or when it is a distance. */
public class NarrowedSums {
    public static void main(String[] args) {
        for (long x : new long[] {1, -77, 1L << 60}) {
            System.out.println((int) (x + 0x7123456789ABCDEFL) + " " + (int) (x - 0x7123456789ABCDEFL));
            System.out.println((int) (x + 0x9E3779B97F4A7C15L) + " " + (int) (x - 0x9E3779B97F4A7C15L));
            System.out.println((byte) (x + 9007199254740993L) + " " + (short) (x + 9007199254740991L));
            System.out.println((int) (x + Long.MAX_VALUE) + " " + (int) (x + Long.MIN_VALUE));
            System.out.println((x << 0x7123456789ABCDE3L) + " " + (x >> Long.MAX_VALUE) + " " + (x >>> 9007199254740993L));
            System.out.println((int) (x >>> 9007199254741025L) + " " + ((int) x << 9007199254740993L));
        }
    }
}
