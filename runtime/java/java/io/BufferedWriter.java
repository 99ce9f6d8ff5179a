package java.io;

public class BufferedWriter extends Writer {
    private final Writer target;
    private final TextBuffer buffer;

    public BufferedWriter(Writer target) {
        this(target, 8192);
    }

    public BufferedWriter(Writer target, int size) {
        super(target);
        this.target = target;
        buffer = new TextBuffer(IoChecks.bufferSize(size));
    }

    private void add(String text, int count) throws IOException {
        if (buffer.add(text, count)) {
            send(buffer.take());
        }
    }

    private void send(String text) throws IOException {
        if (!text.isEmpty()) {
            target.write(text, 0, text.length());
        }
    }

    @Override
    public void write(int unit) throws IOException {
        add(String.valueOf((char) unit), 1);
    }

    @Override
    public void write(char[] chars, int offset, int count) throws IOException {
        add(TextBuffer.slice(chars, offset, count), count);
    }

    @Override
    public void write(String text, int offset, int count) throws IOException {
        add(count > 0 ? text.substring(offset, offset + count) : "", Math.max(0, count));
    }

    public void newLine() throws IOException {
        write("\n");
    }

    @Override
    public void flush() throws IOException {
        send(buffer.take());
        target.flush();
    }

    @Override
    public void close() throws IOException {
        String rest = buffer.close();
        if (rest != null) {
            try (target) {
                send(rest);
            }
        }
    }
}
