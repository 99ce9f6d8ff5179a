package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import moonbean.internal.ConsoleStream;
import moonbean.internal.Format;
import moonbean.internal.text.Codec;
import moonbean.internal.text.StreamEncoder;

public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private boolean flushesLines;
    private boolean failed;
    private boolean closing;

    /** Null for the default charset. */
    private Charset charset;
    private StreamEncoder encoder;

    public PrintStream(OutputStream target) {
        super(target);
        if (target == null && !(this instanceof ConsoleStream)) {
            throw new NullPointerException("Null output stream");
        }
    }

    public PrintStream(OutputStream target, boolean autoFlush) {
        this(target);
        flushesLines = autoFlush;
    }

    public PrintStream(OutputStream target, boolean autoFlush, Charset charset) {
        this(target, autoFlush);
        this.charset = Objects.requireNonNull(charset);
    }

    public PrintStream(OutputStream target, boolean autoFlush, String charsetName) throws UnsupportedEncodingException {
        this(target, autoFlush, Codec.named(charsetName));
    }

    public Charset charset() {
        if (charset != null) {
            return charset;
        }
        return out instanceof PrintStream inner ? inner.charset() : Charset.defaultCharset();
    }

    /** A print stream throws no {@code IOException}: it remembers that there was one. */
    private void attempt(IoAction action) {
        failed |= out == null || !action.succeeds();
    }

    private void emit(String text) {
        Objects.requireNonNull(text);
        if (encoder == null) {
            encoder = new StreamEncoder(Codec.of(charset()));
        }
        attempt(() -> encoder.write(text, this));
    }

    @Override
    public void write(int value) {
        attempt(() -> {
            out.write(value);
            if (flushesLines && value == '\n') {
                out.flush();
            }
        });
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        attempt(() -> {
            out.write(bytes, offset, count);
            if (flushesLines) {
                out.flush();
            }
        });
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void flush() {
        attempt(() -> out.flush());
    }

    @Override
    public void close() {
        if (closing) {
            return;
        }
        closing = true;
        attempt(() -> {
            if (encoder != null) {
                encoder.finish(this);
            }
            out.close();
        });
        out = null;
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        return out instanceof PrintStream inner ? inner.checkError() : failed;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }

    public void print(boolean flag) {
        emit(String.valueOf(flag));
    }

    public void print(char unit) {
        emit(String.valueOf(unit));
    }

    public void print(int number) {
        emit(String.valueOf(number));
    }

    public void print(long number) {
        emit(String.valueOf(number));
    }

    public void print(float number) {
        emit(String.valueOf(number));
    }

    public void print(double number) {
        emit(String.valueOf(number));
    }

    public void print(char[] chars) {
        emit(String.valueOf(chars));
    }

    public void print(Object object) {
        emit(String.valueOf(object));
    }

    public void print(String text) {
        emit(text == null ? "null" : text);
    }

    public void println(boolean flag) {
        print(flag);
        println();
    }

    public void println(char unit) {
        print(unit);
        println();
    }

    public void println(int number) {
        print(number);
        println();
    }

    public void println(long number) {
        print(number);
        println();
    }

    public void println(float number) {
        print(number);
        println();
    }

    public void println(double number) {
        print(number);
        println();
    }

    public void println(char[] chars) {
        print(chars);
        println();
    }

    public void println(String text) {
        print(text);
        println();
    }

    public void println(Object object) {
        print(String.valueOf(object));
        println();
    }

    public void println() {
        emit("\n");
    }

    public PrintStream printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        return format(Locale.getDefault(), format, arguments);
    }

    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        Format.print(this, locale, format, arguments);
        return this;
    }

    @Override
    public PrintStream append(char unit) {
        print(unit);
        return this;
    }

    @Override
    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    @Override
    public PrintStream append(CharSequence text, int from, int to) {
        return append((text == null ? "null" : text).subSequence(from, to));
    }
}
