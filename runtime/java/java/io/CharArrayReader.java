package java.io;

import java.util.Objects;

public class CharArrayReader extends Reader {
    protected char[] buf;
    protected int pos;
    protected int markedPos;
    protected int count;

    public CharArrayReader(char[] chars) {
        this(chars, 0, chars.length);
    }

    public CharArrayReader(char[] chars, int offset, int length) {
        IoChecks.argument(offset >= 0 && offset <= chars.length && length >= 0 && offset + length >= 0, null);
        buf = chars;
        pos = offset;
        markedPos = offset;
        count = Math.min(offset + length, chars.length);
    }

    private int remaining() throws IOException {
        IoChecks.open(buf != null);
        return count - pos;
    }

    @Override
    public int read() throws IOException {
        return remaining() > 0 ? buf[pos++] : -1;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        int taken = Math.min(length, remaining());
        Objects.checkFromIndexSize(offset, length, chars.length);
        System.arraycopy(buf, pos, chars, offset, taken);
        pos += taken;
        return taken == 0 && length > 0 ? -1 : taken;
    }

    @Override
    public long skip(long length) throws IOException {
        int skipped = (int) Math.max(0, Math.min(length, remaining()));
        pos += skipped;
        return skipped;
    }

    @Override
    public boolean ready() throws IOException {
        return remaining() > 0;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int readAheadLimit) throws IOException {
        IoChecks.open(buf != null);
        markedPos = pos;
    }

    @Override
    public void reset() throws IOException {
        IoChecks.open(buf != null);
        pos = markedPos;
    }

    @Override
    public void close() {
        buf = null;
    }
}
