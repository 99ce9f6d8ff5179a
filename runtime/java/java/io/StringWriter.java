package java.io;

import java.util.Objects;

public class StringWriter extends Writer {
    private final StringBuffer buffer;

    public StringWriter() {
        buffer = new StringBuffer();
    }

    public StringWriter(int initialSize) {
        IoChecks.argument(initialSize >= 0, "Negative buffer size");
        buffer = new StringBuffer(initialSize);
    }

    @Override
    public void write(int unit) {
        buffer.append((char) unit);
    }

    @Override
    public void write(char[] chars, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, chars.length);
        buffer.append(chars, offset, count);
    }

    @Override
    public void write(String text) {
        buffer.append(text);
    }

    @Override
    public void write(String text, int offset, int count) {
        buffer.append(text, offset, offset + count);
    }

    @Override
    public StringWriter append(char unit) {
        write(unit);
        return this;
    }

    @Override
    public StringWriter append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }

    @Override
    public StringWriter append(CharSequence text, int from, int to) {
        return append((text == null ? "null" : text).subSequence(from, to));
    }

    public StringBuffer getBuffer() {
        return buffer;
    }

    @Override
    public String toString() {
        return buffer.toString();
    }

    @Override
    public void flush() {
    }

    @Override
    public void close() throws IOException {
    }
}
