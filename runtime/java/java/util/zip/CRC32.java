package java.util.zip;

public class CRC32 implements Checksum {
    private static final int[] REMAINDERS = remainders();

    private int state = -1;

    public CRC32() {
    }

    /** For each byte, its remainder by the polynomial of ISO 3309, with the lowest bit first. */
    private static int[] remainders() {
        int[] remainders = new int[256];
        for (int value = 0; value < 256; value++) {
            int remainder = value;
            for (int bit = 0; bit < 8; bit++) {
                remainder = remainder % 2 == 0 ? remainder >>> 1 : remainder >>> 1 ^ 0xEDB88320;
            }
            remainders[value] = remainder;
        }
        return remainders;
    }

    private void add(int value) {
        state = REMAINDERS[state & 0xFF ^ value] ^ state >>> 8;
    }

    public long getValue() {
        return Integer.toUnsignedLong(~state);
    }

    public void reset() {
        state = -1;
    }

    public void update(int value) {
        add(value & 0xFF);
    }

    public void update(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || length > bytes.length - offset) {
            throw new ArrayIndexOutOfBoundsException("Range [" + offset + ", " + offset + " + " + length
                    + ") out of bounds for length " + bytes.length);
        }
        for (int index = offset; index < offset + length; index++) {
            add(bytes[index] & 0xFF);
        }
    }
}
