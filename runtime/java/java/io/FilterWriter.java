package java.io;

public abstract class FilterWriter extends Writer {
    protected Writer out;

    protected FilterWriter(Writer target) {
        super(target);
        out = target;
    }

    @Override
    public void write(int unit) throws IOException {
        out.write(unit);
    }

    @Override
    public void write(char[] chars, int offset, int count) throws IOException {
        out.write(chars, offset, count);
    }

    @Override
    public void write(String text, int offset, int count) throws IOException {
        out.write(text, offset, count);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
