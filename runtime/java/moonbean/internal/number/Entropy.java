package moonbean.internal.number;

/** Unpredictable bytes from the operating system. */
public final class Entropy {
    private Entropy() {
    }

    /** False where the host has no way to them. */
    public static boolean fill(byte[] bytes) {
        String entropy = Numbers.readEntropy(bytes.length);
        if (entropy == null) {
            return false;
        }
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = (byte) Numbers.entropyByte(entropy, index + 1);
        }
        return true;
    }
}
