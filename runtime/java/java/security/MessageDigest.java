package java.security;

import java.nio.ByteBuffer;
import java.util.Objects;
import moonbean.internal.Bytes;

public abstract class MessageDigest {
    private final String algorithm;

    protected MessageDigest(String algorithm) {
        this.algorithm = algorithm;
    }

    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
        return switch (Bytes.upper(Objects.requireNonNull(algorithm, "null algorithm name"))) {
            case "MD5" -> new Md5(algorithm);
            case "SHA-1", "SHA1", "SHA" -> new Sha1(algorithm);
            case "SHA-224", "SHA224" -> new Sha256(algorithm, 28);
            case "SHA-256", "SHA256" -> new Sha256(algorithm, 32);
            case "SHA-384", "SHA384" -> new Sha512(algorithm, 48);
            case "SHA-512", "SHA512" -> new Sha512(algorithm, 64);
            default -> throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
        };
    }

    public static boolean isEqual(byte[] a, byte[] b) {
        if (a == null || b == null || a.length != b.length) {
            return a == b;
        }
        // Every byte is read, so that the time does not tell where the first difference is.
        int differences = 0;
        for (int index = 0; index < a.length; index++) {
            differences |= a[index] ^ b[index];
        }
        return differences == 0;
    }

    protected abstract void engineUpdate(byte input);

    protected abstract void engineUpdate(byte[] input, int offset, int length);

    protected abstract byte[] engineDigest();

    protected abstract void engineReset();

    protected int engineGetDigestLength() {
        return 0;
    }

    public final String getAlgorithm() {
        return algorithm;
    }

    public final int getDigestLength() {
        return engineGetDigestLength();
    }

    public void update(byte input) {
        engineUpdate(input);
    }

    public void update(byte[] input) {
        engineUpdate(input, 0, input.length);
    }

    public void update(byte[] input, int offset, int length) {
        if (input == null) {
            throw new IllegalArgumentException("No input buffer given");
        }
        if (input.length - offset < length) {
            throw new IllegalArgumentException("Input buffer too short");
        }
        engineUpdate(input, offset, length);
    }

    public final void update(ByteBuffer input) {
        byte[] bytes = new byte[input.remaining()];
        input.get(bytes);
        engineUpdate(bytes, 0, bytes.length);
    }

    public byte[] digest() {
        return engineDigest();
    }

    public byte[] digest(byte[] input) {
        update(input);
        return digest();
    }

    public void reset() {
        engineReset();
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
        return super.clone();
    }
}
