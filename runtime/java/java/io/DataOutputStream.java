package java.io;

public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;

    public DataOutputStream(OutputStream target) {
        super(target);
    }

    public final int size() {
        return written;
    }

    private void put(int value) throws IOException {
        out.write(value & 0xFF);
        written++;
    }

    @Override
    public void write(int value) throws IOException {
        put(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        out.write(bytes, offset, count);
        written += count;
    }

    @Override
    public final void writeBoolean(boolean value) throws IOException {
        put(value ? 1 : 0);
    }

    @Override
    public final void writeByte(int value) throws IOException {
        put(value);
    }

    @Override
    public final void writeShort(int value) throws IOException {
        put(value >> 8);
        put(value);
    }

    @Override
    public final void writeChar(int value) throws IOException {
        writeShort(value);
    }

    @Override
    public final void writeInt(int value) throws IOException {
        writeShort(value >> 16);
        writeShort(value);
    }

    @Override
    public final void writeLong(long value) throws IOException {
        writeInt((int) (value >> 32));
        writeInt((int) value);
    }

    @Override
    public final void writeFloat(float value) throws IOException {
        writeInt(Float.floatToIntBits(value));
    }

    @Override
    public final void writeDouble(double value) throws IOException {
        writeLong(Double.doubleToLongBits(value));
    }

    @Override
    public final void writeBytes(String text) throws IOException {
        for (char unit : text.toCharArray()) {
            put(unit);
        }
    }

    @Override
    public final void writeChars(String text) throws IOException {
        for (char unit : text.toCharArray()) {
            writeShort(unit);
        }
    }

    @Override
    public final void writeUTF(String text) throws IOException {
        char[] units = text.toCharArray();
        int size = 0;
        for (char unit : units) {
            size += encodedSize(unit);
        }
        if (size > 0xFFFF) {
            String ends = text.substring(0, 8) + "..." + text.substring(units.length - 8);
            throw new UTFDataFormatException("encoded string (" + ends + ") too long: " + size + " bytes");
        }
        writeShort(size);
        for (char unit : units) {
            int followers = encodedSize(unit) - 1;
            put(followers == 0 ? unit : (followers == 1 ? 0xC0 : 0xE0) | unit >> 6 * followers);
            while (followers-- > 0) {
                put(0x80 | unit >> 6 * followers & 0x3F);
            }
        }
    }

    /** In modified UTF-8, NUL takes two bytes and each half of a surrogate pair three. */
    private static int encodedSize(char unit) {
        return unit >= 0x800 ? 3 : unit >= 0x80 || unit == 0 ? 2 : 1;
    }
}
