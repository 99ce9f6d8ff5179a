package java.io;

import java.util.Arrays;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class BufferedReader extends Reader {
    private static final int UNMARKED = -1;
    private static final int MARK_LOST = -2;

    private final Reader source;

    /** Null once closed. */
    private char[] buffer;
    private int position;
    private int end;

    /** The last line ended with a carriage return, so a line feed that comes next is part of that end. */
    private boolean followsReturn;

    private int mark = UNMARKED;
    private int markLimit;
    private boolean markFollowsReturn;

    public BufferedReader(Reader source) {
        this(source, 8192);
    }

    public BufferedReader(Reader source, int size) {
        super(source);
        this.source = source;
        buffer = new char[IoChecks.bufferSize(size)];
    }

    /** Whether there is a character at {@code position}, after reading more if need be. */
    private boolean hasBuffered() throws IOException {
        IoChecks.open(buffer != null);
        while (position < end || refill()) {
            boolean endsLastLine = followsReturn && buffer[position] == '\n';
            followsReturn = false;
            if (!endsLastLine) {
                return true;
            }
            position++;
        }
        return false;
    }

    private boolean refill() throws IOException {
        if (mark >= 0 && end - mark >= markLimit) {
            mark = MARK_LOST;
        }
        if (mark >= 0) {
            buffer = Arrays.copyOfRange(buffer, mark, mark + Math.max(buffer.length, Math.min(markLimit, end * 2)));
            end -= mark;
            mark = 0;
        } else {
            end = 0;
        }
        position = end;
        int count = 0;
        while (count == 0) {
            count = source.read(buffer, end, buffer.length - end);
        }
        end += Math.max(0, count);
        return count > 0;
    }

    @Override
    public int read() throws IOException {
        return hasBuffered() ? buffer[position++] : -1;
    }

    @Override
    public int read(char[] chars, int offset, int count) throws IOException {
        IoChecks.open(buffer != null);
        Objects.checkFromIndexSize(offset, count, chars.length);
        int done = 0;
        while (done < count && (done == 0 || source.ready()) && hasBuffered()) {
            int taken = Math.min(count - done, end - position);
            System.arraycopy(buffer, position, chars, offset + done, taken);
            position += taken;
            done += taken;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    public String readLine() throws IOException {
        StringBuilder line = null;
        while (hasBuffered()) {
            int start = position;
            int stop = start;
            while (stop < end && buffer[stop] != '\n' && buffer[stop] != '\r') {
                stop++;
            }
            String piece = String.valueOf(buffer, start, stop - start);
            if (stop < end) {
                followsReturn = buffer[stop] == '\r';
                position = stop + 1;
                return line == null ? piece : line.append(piece).toString();
            }
            position = stop;
            line = (line == null ? new StringBuilder() : line).append(piece);
        }
        return line == null ? null : line.toString();
    }

    public Stream<String> lines() {
        return StreamSupport.stream(new LineSource(), false);
    }

    @Override
    public long skip(long count) throws IOException {
        IoChecks.argument(count >= 0, "skip value is negative");
        IoChecks.open(buffer != null);
        long skipped = 0;
        while (skipped < count && hasBuffered()) {
            int taken = (int) Math.min(count - skipped, end - position);
            position += taken;
            skipped += taken;
        }
        return skipped;
    }

    @Override
    public boolean ready() throws IOException {
        IoChecks.open(buffer != null);
        if (followsReturn && (position < end || source.ready() && refill())) {
            position += buffer[position] == '\n' ? 1 : 0;
            followsReturn = false;
        }
        return position < end || source.ready();
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int readAheadLimit) throws IOException {
        IoChecks.readAheadLimit(readAheadLimit);
        IoChecks.open(buffer != null);
        mark = position;
        markLimit = readAheadLimit;
        markFollowsReturn = followsReturn;
    }

    @Override
    public void reset() throws IOException {
        IoChecks.open(buffer != null);
        if (mark < 0) {
            throw new IOException(mark == MARK_LOST ? "Mark invalid" : "Stream not marked");
        }
        position = mark;
        followsReturn = markFollowsReturn;
    }

    @Override
    public void close() throws IOException {
        if (buffer != null) {
            buffer = null;
            source.close();
        }
    }

    private final class LineSource extends Spliterators.AbstractSpliterator<String> {
        LineSource() {
            super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        }

        @Override
        public boolean tryAdvance(Consumer<? super String> action) {
            String line;
            try {
                line = readLine();
            } catch (IOException exception) {
                throw new UncheckedIOException(exception);
            }
            if (line != null) {
                action.accept(line);
            }
            return line != null;
        }
    }
}
