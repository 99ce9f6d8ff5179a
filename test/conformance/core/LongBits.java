// Bit operations on longs at the edges of their halves, with distances that are known only when the program runs.
public class LongBits {
    public static void main(String[] args) {
        long[] values = {0, 1, -1, 0x80000000L, 0xffffffffL, 1L << 32, 1L << 53, -(1L << 53), Long.MIN_VALUE,
            0x9e3779b97f4a7c15L};
        for (long value : values) {
            long shifted = 0;
            for (int distance = -1; distance <= 65; distance++) {
                shifted = shifted * 31 + (value << distance) + 3 * (value >> distance) + 5 * (value >>> distance);
            }
            long combined = 0;
            int overlaps = 0;
            for (long other : values) {
                combined = combined * 31 + (value & ~other) + ((value | other) - other);
                if ((value & other) != 0 && (value | other) != other) {
                    overlaps++;
                }
            }
            long swapped = value;
            swapped = swapped >>> 32 | swapped << 32;
            System.out.println(value + ": " + shifted + " " + combined + " " + overlaps + " " + swapped);
        }
        for (int bit = 0; bit < 64; bit++) {
            long single = 1L << bit;
            System.out.print(Long.numberOfLeadingZeros(single) + "," + Long.numberOfLeadingZeros(single - 1) + ","
                    + Long.numberOfTrailingZeros(-single) + (bit % 8 == 7 ? "\n" : " "));
        }
    }
}
