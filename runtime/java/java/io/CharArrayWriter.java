package java.io;

import java.util.Arrays;
import java.util.Objects;

public class CharArrayWriter extends Writer {
    protected char[] buf;
    protected int count;

    public CharArrayWriter() {
        this(32);
    }

    public CharArrayWriter(int initialSize) {
        buf = new char[IoChecks.initialSize(initialSize)];
    }

    private void makeRoom(int more) {
        if (more > buf.length - count) {
            buf = Arrays.copyOf(buf, Math.max(count + more, buf.length * 2));
        }
    }

    @Override
    public void write(int unit) {
        makeRoom(1);
        buf[count++] = (char) unit;
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, chars.length);
        makeRoom(length);
        System.arraycopy(chars, offset, buf, count, length);
        count += length;
    }

    @Override
    public void write(String text, int offset, int length) {
        makeRoom(length);
        text.getChars(offset, offset + length, buf, count);
        count += length;
    }

    @Override
    public CharArrayWriter append(char unit) {
        write(unit);
        return this;
    }

    @Override
    public CharArrayWriter append(CharSequence text) {
        String content = String.valueOf(text);
        write(content, 0, content.length());
        return this;
    }

    @Override
    public CharArrayWriter append(CharSequence text, int from, int to) {
        return append((text == null ? "null" : text).subSequence(from, to));
    }

    public void writeTo(Writer target) throws IOException {
        target.write(buf, 0, count);
    }

    public void reset() {
        count = 0;
    }

    public int size() {
        return count;
    }

    public char[] toCharArray() {
        return Arrays.copyOf(buf, count);
    }

    @Override
    public String toString() {
        return new String(buf, 0, count);
    }

    @Override
    public void flush() {
    }

    @Override
    public void close() {
    }
}
