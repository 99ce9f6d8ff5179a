package java.io;

import java.util.Objects;

public class PushbackReader extends FilterReader {
    /** Filled from its end; null once closed. */
    private char[] pushed;
    private int position;

    public PushbackReader(Reader source) {
        this(source, 1);
    }

    public PushbackReader(Reader source, int size) {
        super(source);
        IoChecks.argument(size > 0, "size <= 0");
        pushed = new char[size];
        position = size;
    }

    private int pushedCount() throws IOException {
        IoChecks.open(pushed != null);
        return pushed.length - position;
    }

    @Override
    public int read() throws IOException {
        return pushedCount() > 0 ? pushed[position++] : in.read();
    }

    @Override
    public int read(char[] chars, int offset, int count) throws IOException {
        int taken = Math.min(count, pushedCount());
        Objects.checkFromIndexSize(offset, count, chars.length);
        System.arraycopy(pushed, position, chars, offset, taken);
        position += taken;
        int more = taken < count ? in.read(chars, offset + taken, count - taken) : 0;
        return taken == 0 ? more : taken + Math.max(0, more);
    }

    public void unread(int unit) throws IOException {
        unread(new char[] {(char) unit}, 0, 1);
    }

    public void unread(char[] chars) throws IOException {
        unread(chars, 0, chars.length);
    }

    public void unread(char[] chars, int offset, int count) throws IOException {
        IoChecks.open(pushed != null);
        if (count > position) {
            throw new IOException("Pushback buffer overflow");
        }
        System.arraycopy(chars, offset, pushed, position - count, count);
        position -= count;
    }

    @Override
    public long skip(long count) throws IOException {
        IoChecks.argument(count >= 0, "skip value is negative");
        int taken = (int) Math.min(count, pushedCount());
        position += taken;
        return taken < count ? taken + in.skip(count - taken) : taken;
    }

    @Override
    public boolean ready() throws IOException {
        return pushedCount() > 0 || in.ready();
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int readAheadLimit) throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {
        in.close();
        pushed = null;
    }
}
