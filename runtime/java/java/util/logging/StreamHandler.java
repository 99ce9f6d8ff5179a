package java.util.logging;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

public class StreamHandler extends Handler {
    private OutputStream stream;
    private boolean hasHead;

    public StreamHandler() {
        super.setLevel(Level.INFO);
        super.setFormatter(new SimpleFormatter());
    }

    public StreamHandler(OutputStream stream, Formatter formatter) {
        super.setLevel(Level.INFO);
        super.setFormatter(formatter);
        this.stream = Objects.requireNonNull(stream);
    }

    protected void setOutputStream(OutputStream newStream) {
        Objects.requireNonNull(newStream);
        finish();
        stream = newStream;
        hasHead = false;
    }

    public boolean isLoggable(LogRecord record) {
        return stream != null && super.isLoggable(record);
    }

    public void publish(LogRecord record) {
        if (isLoggable(record)) {
            attempt(() -> write(getFormatter().format(record)));
        }
    }

    public void flush() {
        if (stream != null) {
            attempt(stream::flush);
        }
    }

    public void close() {
        finish();
    }

    private void finish() {
        if (stream != null) {
            attempt(() -> {
                write(getFormatter().getTail(this));
                stream.flush();
                stream.close();
            });
            stream = null;
        }
    }

    private void write(String text) throws IOException {
        String whole = hasHead ? text : getFormatter().getHead(this) + text;
        hasHead = true;
        stream.write(whole.getBytes());
    }

    /** A failure to log is reported, and does not stop the program. */
    private static void attempt(Output output) {
        try {
            output.run();
        } catch (IOException | RuntimeException problem) {
            System.err.println("java.util.logging.ErrorManager: " + problem);
        }
    }

    private interface Output {
        void run() throws IOException;
    }
}
