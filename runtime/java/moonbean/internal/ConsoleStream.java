package moonbean.internal;

import java.io.PrintStream;
import java.util.Objects;

/**
 * Standard output. Strings are UTF-8 already, so it overrides every way to print, and a program with no other
 * {@code PrintStream} carries no encoder.
 */
public class ConsoleStream extends PrintStream {
    private boolean closed;
    private boolean failed;

    public ConsoleStream() {
        super(null);
    }

    void emit(String text) {
        if (isOpen()) {
            Host.writeOut(text);
        }
    }

    final boolean isOpen() {
        if (closed) {
            failed = true;
        }
        return !closed;
    }

    @Override
    public void print(String text) {
        emit(text == null ? "null" : text);
    }

    @Override
    public void print(Object value) {
        emit(Objects.requireNonNull(String.valueOf(value)));
    }

    @Override
    public void print(boolean value) {
        emit(String.valueOf(value));
    }

    @Override
    public void print(char value) {
        emit(String.valueOf(value));
    }

    @Override
    public void print(int value) {
        emit(String.valueOf(value));
    }

    @Override
    public void print(long value) {
        emit(String.valueOf(value));
    }

    @Override
    public void print(float value) {
        emit(String.valueOf(value));
    }

    @Override
    public void print(double value) {
        emit(String.valueOf(value));
    }

    @Override
    public void print(char[] chars) {
        emit(String.valueOf(chars));
    }

    @Override
    public void println() {
        emit("\n");
    }

    @Override
    public void println(String text) {
        emit(text + "\n");
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        emit(Text.ofBytes(bytes, offset, offset + count));
    }

    @Override
    public void flush() {
        if (isOpen()) {
            Host.flushFile();
        }
    }

    @Override
    public void close() {
        Host.flushFile();
        closed = true;
    }

    @Override
    public boolean checkError() {
        return failed;
    }

    /** Standard error. */
    public static final class Errors extends ConsoleStream {
        @Override
        void emit(String text) {
            if (isOpen()) {
                Host.writeErr(text);
            }
        }
    }
}
