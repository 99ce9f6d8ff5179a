package java.io;

import java.util.Objects;

public abstract class InputStream implements Closeable {
    private static final int CHUNK = 1024;

    public InputStream() {
    }

    public static InputStream nullInputStream() {
        return new InputStream() {
            private boolean closed;

            @Override
            public int read() throws IOException {
                IoChecks.open(!closed);
                return -1;
            }

            @Override
            public void close() {
                closed = true;
            }
        };
    }

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException {
        return read(bytes, 0, bytes.length);
    }

    public int read(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        int done = 0;
        try {
            while (done < count) {
                int value = read();
                if (value == -1) {
                    return done == 0 ? -1 : done;
                }
                bytes[offset + done++] = (byte) value;
            }
        } catch (IOException exception) {
            // Only a failure at the first byte is reported; a later one counts as the end of the stream.
            if (done == 0) {
                throw exception;
            }
        }
        return done;
    }

    public int readNBytes(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        int done = 0;
        while (done < count) {
            int more = read(bytes, offset + done, count - done);
            if (more < 0) {
                break;
            }
            done += more;
        }
        return done;
    }

    public byte[] readNBytes(int count) throws IOException {
        IoChecks.argument(count >= 0, "len < 0");
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        copy(result, count);
        return result.toByteArray();
    }

    public byte[] readAllBytes() throws IOException {
        return readNBytes(Integer.MAX_VALUE);
    }

    public long transferTo(OutputStream target) throws IOException {
        return copy(Objects.requireNonNull(target, "out"), Long.MAX_VALUE);
    }

    public long skip(long count) throws IOException {
        return copy(null, count);
    }

    /** With no target, the bytes are dropped. */
    private long copy(OutputStream target, long limit) throws IOException {
        byte[] chunk = new byte[(int) Math.max(0, Math.min(CHUNK, limit))];
        long done = 0;
        while (done < limit) {
            int more = read(chunk, 0, (int) Math.min(chunk.length, limit - done));
            if (more < 0) {
                break;
            }
            if (target != null) {
                target.write(chunk, 0, more);
            }
            done += more;
        }
        return done;
    }

    public void skipNBytes(long count) throws IOException {
        long left = count;
        while (left > 0) {
            long skipped = skip(left);
            if (skipped < 0 || skipped > left) {
                throw new IOException("Unable to skip exactly");
            }
            if (skipped == 0 && read() == -1) {
                throw new EOFException();
            }
            left -= Math.max(skipped, 1);
        }
    }

    public int available() throws IOException {
        return 0;
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int readLimit) {
    }

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {
    }
}
