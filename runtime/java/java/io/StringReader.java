package java.io;

public class StringReader extends Reader {
    private final CharArrayReader chars;

    public StringReader(String text) {
        chars = new CharArrayReader(text.toCharArray());
    }

    @Override
    public int read() throws IOException {
        return chars.read();
    }

    @Override
    public int read(char[] target, int offset, int count) throws IOException {
        return chars.read(target, offset, count);
    }

    /** Unlike other readers, it skips backwards too, except from the end. */
    @Override
    public long skip(long count) throws IOException {
        if (!chars.ready() || count >= 0) {
            return chars.skip(count);
        }
        int skipped = (int) Math.max(count, -chars.pos);
        chars.pos += skipped;
        return skipped;
    }

    @Override
    public boolean ready() throws IOException {
        IoChecks.open(chars.buf != null);
        return true;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int readAheadLimit) throws IOException {
        IoChecks.readAheadLimit(readAheadLimit);
        chars.mark(readAheadLimit);
    }

    @Override
    public void reset() throws IOException {
        chars.reset();
    }

    @Override
    public void close() {
        chars.close();
    }
}
