package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import moonbean.internal.Format;

public class PrintWriter extends Writer {
    protected Writer out;

    private final boolean flushesLines;
    private boolean failed;

    /** Set when the bytes go to a stream that keeps its errors to itself. */
    private PrintStream silentTarget;

    public PrintWriter(Writer target) {
        this(target, false);
    }

    public PrintWriter(Writer target, boolean autoFlush) {
        super(target);
        out = target;
        flushesLines = autoFlush;
    }

    public PrintWriter(OutputStream target) {
        this(target, false);
    }

    public PrintWriter(OutputStream target, boolean autoFlush) {
        this(target, autoFlush, target instanceof PrintStream stream ? stream.charset() : Charset.defaultCharset());
    }

    public PrintWriter(OutputStream target, boolean autoFlush, Charset charset) {
        this(new OutputStreamWriter(target, charset), autoFlush);
        silentTarget = target instanceof PrintStream stream ? stream : null;
    }

    private void attempt(IoAction action) {
        failed |= out == null || !action.succeeds();
    }

    @Override
    public void write(int unit) {
        attempt(() -> out.write(unit));
    }

    @Override
    public void write(char[] chars) {
        write(chars, 0, chars.length);
    }

    @Override
    public void write(char[] chars, int offset, int count) {
        attempt(() -> out.write(chars, offset, count));
    }

    @Override
    public void write(String text) {
        write(text, 0, text.length());
    }

    @Override
    public void write(String text, int offset, int count) {
        attempt(() -> out.write(text, offset, count));
    }

    @Override
    public void flush() {
        attempt(() -> out.flush());
    }

    @Override
    public void close() {
        if (out != null) {
            attempt(() -> {
                out.close();
                out = null;
            });
        }
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        if (out instanceof PrintWriter inner) {
            return inner.checkError();
        }
        return silentTarget == null ? failed : silentTarget.checkError();
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }

    public void print(boolean flag) {
        write(String.valueOf(flag));
    }

    public void print(char unit) {
        write(String.valueOf(unit));
    }

    public void print(int number) {
        write(String.valueOf(number));
    }

    public void print(long number) {
        write(String.valueOf(number));
    }

    public void print(float number) {
        write(String.valueOf(number));
    }

    public void print(double number) {
        write(String.valueOf(number));
    }

    public void print(char[] chars) {
        write(String.valueOf(chars));
    }

    public void print(Object object) {
        write(String.valueOf(object));
    }

    public void print(String text) {
        write(text == null ? "null" : text);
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
        attempt(() -> out.write("\n"));
        flushIfAutomatic();
    }

    private void flushIfAutomatic() {
        if (flushesLines) {
            attempt(() -> out.flush());
        }
    }

    public PrintWriter printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintWriter format(String format, Object... arguments) {
        return format(Locale.getDefault(), format, arguments);
    }

    public PrintWriter printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        append(Format.format(locale, format, arguments));
        flushIfAutomatic();
        return this;
    }

    @Override
    public PrintWriter append(char unit) {
        write(unit);
        return this;
    }

    @Override
    public PrintWriter append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }

    @Override
    public PrintWriter append(CharSequence text, int from, int to) {
        return append((text == null ? "null" : text).subSequence(from, to));
    }
}
