package java.util;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import moonbean.internal.format.Printer;

public final class Formatter implements Closeable, Flushable {
    private final Locale locale;
    private Appendable out;
    private IOException failure;

    public Formatter() {
        this(null, Locale.getDefault());
    }

    public Formatter(Appendable out) {
        this(out, Locale.getDefault());
    }

    public Formatter(Locale locale) {
        this(null, locale);
    }

    public Formatter(Appendable out, Locale locale) {
        this.out = out == null ? new StringBuilder() : out;
        this.locale = locale;
    }

    public Formatter(PrintStream out) {
        this(Objects.requireNonNull(out), Locale.getDefault());
    }

    public Formatter(OutputStream out) {
        this(new OutputStreamWriter(out), Locale.getDefault());
    }

    public Formatter(OutputStream out, String charsetName) throws UnsupportedEncodingException {
        this(out, charsetName, Locale.getDefault());
    }

    public Formatter(OutputStream out, String charsetName, Locale locale) throws UnsupportedEncodingException {
        this(new OutputStreamWriter(out, charsetName), locale);
    }

    public Formatter(OutputStream out, Charset charset, Locale locale) {
        this(new OutputStreamWriter(out, charset), locale);
    }

    public Locale locale() {
        out();
        return locale;
    }

    public Appendable out() {
        if (out == null) {
            throw new FormatterClosedException();
        }
        return out;
    }

    @Override
    public String toString() {
        return out().toString();
    }

    @Override
    public void flush() {
        if (out() instanceof Flushable flushable) {
            try {
                flushable.flush();
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    @Override
    public void close() {
        Appendable open = out;
        out = null;
        if (open instanceof Closeable closeable) {
            try {
                closeable.close();
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    public IOException ioException() {
        return failure;
    }

    public Formatter format(String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public Formatter format(Locale locale, String format, Object... arguments) {
        Appendable target = out();
        try {
            Printer.<IOException>print(target, piece -> target.append(piece), locale, format, arguments);
        } catch (IOException e) {
            failure = e;
        }
        return this;
    }
}
