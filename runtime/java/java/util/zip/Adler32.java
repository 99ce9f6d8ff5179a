package java.util.zip;

public class Adler32 implements Checksum {
    private static final int MODULUS = 65_521;

    private int sum = 1;
    private int sumOfSums;

    public Adler32() {
    }

    private void add(int value) {
        sum = (sum + value) % MODULUS;
        sumOfSums = (sumOfSums + sum) % MODULUS;
    }

    public long getValue() {
        return sumOfSums * 65_536L + sum;
    }

    public void reset() {
        sum = 1;
        sumOfSums = 0;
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
