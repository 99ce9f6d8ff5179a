package java.io;

import java.util.Arrays;
import java.util.Objects;

public class BufferedInputStream extends FilterInputStream {
    protected volatile byte[] buf;
    protected int count;
    protected int pos;
    protected int markpos = -1;
    protected int marklimit;

    public BufferedInputStream(InputStream source) {
        this(source, 8192);
    }

    public BufferedInputStream(InputStream source, int size) {
        super(source);
        buf = new byte[IoChecks.bufferSize(size)];
    }

    /** Whether there is a byte at {@code pos}, after reading more if need be. */
    private boolean hasBuffered() throws IOException {
        IoChecks.open(buf != null);
        if (pos < count) {
            return true;
        }
        if (markpos == 0 && pos == buf.length && buf.length >= marklimit) {
            markpos = -1;
        }
        if (markpos < 0) {
            pos = 0;
        } else if (pos == buf.length) {
            buf = Arrays.copyOfRange(buf, markpos, markpos > 0 ? markpos + pos : Math.min(pos * 2, marklimit));
            pos -= markpos;
            markpos = 0;
        }
        count = pos;
        count += Math.max(0, in.read(buf, pos, buf.length - pos));
        return pos < count;
    }

    @Override
    public int read() throws IOException {
        return hasBuffered() ? buf[pos++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        IoChecks.open(buf != null);
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int done = 0;
        while (done < length && (done == 0 || in.available() > 0) && hasBuffered()) {
            int taken = Math.min(length - done, count - pos);
            System.arraycopy(buf, pos, bytes, offset + done, taken);
            pos += taken;
            done += taken;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    @Override
    public long skip(long length) throws IOException {
        IoChecks.open(buf != null);
        if (length > 0 && pos >= count && markpos < 0) {
            return in.skip(length);
        }
        int skipped = length > 0 && hasBuffered() ? (int) Math.min(length, count - pos) : 0;
        pos += skipped;
        return skipped;
    }

    @Override
    public int available() throws IOException {
        IoChecks.open(buf != null);
        return count - pos + Math.min(in.available(), Integer.MAX_VALUE - (count - pos));
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int readLimit) {
        marklimit = readLimit;
        markpos = pos;
    }

    @Override
    public void reset() throws IOException {
        IoChecks.open(buf != null);
        if (markpos < 0) {
            throw new IOException("Resetting to invalid mark");
        }
        pos = markpos;
    }

    @Override
    public void close() throws IOException {
        if (buf != null) {
            buf = null;
            in.close();
        }
    }
}
