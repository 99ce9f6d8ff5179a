package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Set;
import moonbean.internal.Bytes;
import moonbean.internal.text.Codec;

/** Only the standard charsets exist. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;

    protected Charset(String canonicalName, String[] aliases) {
        name = canonicalName;
    }

    public static Charset defaultCharset() {
        return StandardCharsets.UTF_8;
    }

    public static boolean isSupported(String name) {
        checkName(name);
        return forName(name, null) != null;
    }

    public static Charset forName(String name) {
        if (!isSupported(name)) {
            throw new UnsupportedCharsetException(name);
        }
        return forName(name, null);
    }

    public static Charset forName(String name, Charset fallback) {
        if (name.contains(" ")) {
            return fallback;
        }
        Charset[] all = {
            StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1, StandardCharsets.US_ASCII,
            StandardCharsets.UTF_16, StandardCharsets.UTF_16BE, StandardCharsets.UTF_16LE,
        };
        for (Charset charset : all) {
            String names = " " + charset.name + " " + Codec.of(charset).aliasList() + " ";
            if (Bytes.lower(names).contains(" " + Bytes.lower(name) + " ")) {
                return charset;
            }
        }
        return fallback;
    }

    private static void checkName(String name) {
        if (name == null) {
            throw new IllegalArgumentException("Null charset name");
        }
        boolean isLegal = !name.isEmpty();
        for (int index = 0; isLegal && index < name.length(); index++) {
            char unit = name.charAt(index);
            isLegal = unit >= 'a' && unit <= 'z' || unit >= 'A' && unit <= 'Z' || unit >= '0' && unit <= '9'
                    || index > 0 && "-+.:_".indexOf(unit) >= 0;
        }
        if (!isLegal) {
            throw new IllegalCharsetNameException(name);
        }
    }

    public final String name() {
        return name;
    }

    public String displayName() {
        return name;
    }

    public final Set<String> aliases() {
        return Set.of(Codec.of(this).aliasList().split(" "));
    }

    public final boolean isRegistered() {
        return true;
    }

    public boolean canEncode() {
        return true;
    }

    public final ByteBuffer encode(String text) {
        return ByteBuffer.wrap(text.getBytes(this));
    }

    public final ByteBuffer encode(CharBuffer buffer) {
        String text = buffer.toString();
        buffer.position(buffer.limit());
        return encode(text);
    }

    public final CharBuffer decode(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return CharBuffer.wrap(new String(bytes, this).toCharArray());
    }

    public abstract boolean contains(Charset other);

    @Override
    public final int compareTo(Charset other) {
        return Bytes.lower(name).compareTo(Bytes.lower(other.name));
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Charset charset && name.equals(charset.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}
