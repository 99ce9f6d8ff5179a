package java.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import moonbean.internal.text.CodePoints;

public abstract class Reader implements Readable, Closeable {
    private static final int CHUNK = 1024;

    protected Object lock;

    protected Reader() {
        lock = this;
    }

    protected Reader(Object lock) {
        this.lock = Objects.requireNonNull(lock);
    }

    public static Reader nullReader() {
        return new InputStreamReader(InputStream.nullInputStream());
    }

    public static Reader of(CharSequence text) {
        return new StringReader(CodePoints.contentOf(Objects.requireNonNull(text)));
    }

    public abstract int read(char[] chars, int offset, int count) throws IOException;

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) == -1 ? -1 : one[0];
    }

    public int read(char[] chars) throws IOException {
        return read(chars, 0, chars.length);
    }

    public String readAllAsString() throws IOException {
        StringWriter text = new StringWriter();
        transferTo(text);
        return text.toString();
    }

    public List<String> readAllLines() throws IOException {
        BufferedReader reader = new BufferedReader(this);
        List<String> lines = new ArrayList<>();
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            lines.add(line);
        }
        return Collections.unmodifiableList(lines);
    }

    public long transferTo(Writer target) throws IOException {
        Objects.requireNonNull(target, "out");
        char[] chunk = new char[CHUNK];
        long total = 0;
        for (int count = read(chunk, 0, CHUNK); count >= 0; count = read(chunk, 0, CHUNK)) {
            target.write(chunk, 0, count);
            total += count;
        }
        return total;
    }

    public long skip(long count) throws IOException {
        IoChecks.argument(count >= 0, "skip value is negative");
        long skipped = 0;
        char[] one = new char[1];
        while (skipped < count && read(one, 0, 1) != -1) {
            skipped++;
        }
        return skipped;
    }

    public boolean ready() throws IOException {
        return false;
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int readAheadLimit) throws IOException {
        throw new IOException("mark() not supported");
    }

    public void reset() throws IOException {
        throw new IOException("reset() not supported");
    }

    @Override
    public abstract void close() throws IOException;
}
