package java.io;

import java.nio.charset.Charset;
import java.util.Objects;
import moonbean.internal.text.Codec;

public class InputStreamReader extends Reader {
    private final InputStream source;
    private final Codec declaredCodec;
    private Codec codec;
    private boolean closed;

    /** Starts with the bytes of a character that is not complete yet. */
    private final byte[] bytes = new byte[1024];
    private int byteCount;

    private char[] decoded = new char[0];
    private int position;

    public InputStreamReader(InputStream source) {
        this(source, Charset.defaultCharset());
    }

    public InputStreamReader(InputStream source, String charsetName) throws UnsupportedEncodingException {
        this(source, Codec.named(charsetName));
    }

    public InputStreamReader(InputStream source, Charset charset) {
        super(source);
        this.source = source;
        declaredCodec = Codec.of(charset);
        codec = declaredCodec;
    }

    public String getEncoding() {
        return closed ? null : declaredCodec.historicalName();
    }

    /** Whether there is a character at {@code position}, after reading more if need be. */
    private boolean hasDecoded() throws IOException {
        IoChecks.open(!closed);
        while (position == decoded.length) {
            int more = source.read(bytes, byteCount, bytes.length - byteCount);
            if (more < 0 && byteCount == 0) {
                return false;
            }
            byteCount += Math.max(0, more);
            int complete = more < 0 ? byteCount : codec.completeCount(bytes, byteCount);
            if (complete > 0) {
                decoded = codec.decode(bytes, 0, complete).toCharArray();
                position = 0;
                codec = codec.after(bytes);
                byteCount -= complete;
                System.arraycopy(bytes, complete, bytes, 0, byteCount);
            }
        }
        return true;
    }

    @Override
    public int read() throws IOException {
        return hasDecoded() ? decoded[position++] : -1;
    }

    @Override
    public int read(char[] chars, int offset, int count) throws IOException {
        IoChecks.open(!closed);
        Objects.checkFromIndexSize(offset, count, chars.length);
        int done = 0;
        while (done < count && (done == 0 || source.available() > 0) && hasDecoded()) {
            int taken = Math.min(count - done, decoded.length - position);
            System.arraycopy(decoded, position, chars, offset + done, taken);
            position += taken;
            done += taken;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    @Override
    public boolean ready() throws IOException {
        IoChecks.open(!closed);
        return position < decoded.length || byteCount > 0 || source.available() > 0;
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            source.close();
        }
    }
}
