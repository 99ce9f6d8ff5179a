package moonbean.internal.text;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;

/** A charset with its conversions. What cannot be encoded becomes '?', and what cannot be decoded U+FFFD. */
public abstract class Codec extends Charset {
    static final char REPLACEMENT = '\uFFFD';

    Codec(String name) {
        super(name, null);
    }

    public static Codec of(Charset charset) {
        return (Codec) Objects.requireNonNull(charset);
    }

    public static Codec named(String name) throws UnsupportedEncodingException {
        Charset charset = Charset.forName(Objects.requireNonNull(name), null);
        if (charset == null) {
            throw new UnsupportedEncodingException(name);
        }
        return of(charset);
    }

    public abstract byte[] encodeText(String text);

    public abstract String decode(byte[] bytes, int from, int to);

    /** The other names of this charset, with spaces between them. */
    public abstract String aliasList();

    /** The name that {@code java.io} reports. */
    public abstract String historicalName();

    /** How many of the first bytes can be decoded without waiting for more. */
    public int completeCount(byte[] bytes, int count) {
        return count;
    }

    /** The codec for the rest of a stream that starts with these bytes, of which there is at least one character. */
    public Codec after(byte[] start) {
        return this;
    }

    @Override
    public boolean contains(Charset other) {
        return true;
    }
}
