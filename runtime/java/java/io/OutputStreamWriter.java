package java.io;

import java.nio.charset.Charset;
import moonbean.internal.text.Codec;
import moonbean.internal.text.StreamEncoder;

public class OutputStreamWriter extends Writer {
    private final OutputStream target;
    private final Codec codec;
    private final StreamEncoder encoder;
    private final TextBuffer buffer = new TextBuffer(8192);

    public OutputStreamWriter(OutputStream target) {
        this(target, target instanceof PrintStream stream ? stream.charset() : Charset.defaultCharset());
    }

    public OutputStreamWriter(OutputStream target, String charsetName) throws UnsupportedEncodingException {
        this(target, Codec.named(charsetName));
    }

    public OutputStreamWriter(OutputStream target, Charset charset) {
        super(target);
        this.target = target;
        codec = Codec.of(charset);
        encoder = new StreamEncoder(codec);
    }

    public String getEncoding() {
        return buffer.isClosed() ? null : codec.historicalName();
    }

    private void add(String text, int count) throws IOException {
        if (buffer.add(text, count)) {
            encoder.write(buffer.take(), target);
        }
    }

    @Override
    public void write(int unit) throws IOException {
        add(String.valueOf((char) unit), 1);
    }

    @Override
    public void write(char[] chars, int offset, int count) throws IOException {
        add(TextBuffer.slice(chars, offset, count), count);
    }

    @Override
    public void write(String text, int offset, int count) throws IOException {
        add(text.substring(offset, offset + count), count);
    }

    @Override
    public void flush() throws IOException {
        encoder.write(buffer.take(), target);
        target.flush();
    }

    @Override
    public void close() throws IOException {
        String rest = buffer.close();
        if (rest != null) {
            try (target) {
                encoder.write(rest, target);
                encoder.finish(target);
                target.flush();
            }
        }
    }
}
