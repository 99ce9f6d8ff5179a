package java.io;

public class DataInputStream extends FilterInputStream implements DataInput {
    public DataInputStream(InputStream source) {
        super(source);
    }

    @Override
    public final int read(byte[] bytes) throws IOException {
        return in.read(bytes, 0, bytes.length);
    }

    @Override
    public final int read(byte[] bytes, int offset, int count) throws IOException {
        return in.read(bytes, offset, count);
    }

    @Override
    public final void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
    }

    @Override
    public final void readFully(byte[] bytes, int offset, int count) throws IOException {
        if (readNBytes(bytes, offset, count) < count) {
            throw new EOFException();
        }
    }

    @Override
    public final int skipBytes(int count) throws IOException {
        int done = 0;
        while (done < count) {
            int more = (int) in.skip(count - done);
            if (more <= 0) {
                break;
            }
            done += more;
        }
        return done;
    }

    @Override
    public final int readUnsignedByte() throws IOException {
        int value = in.read();
        if (value < 0) {
            throw new EOFException();
        }
        return value;
    }

    @Override
    public final boolean readBoolean() throws IOException {
        return readUnsignedByte() != 0;
    }

    @Override
    public final byte readByte() throws IOException {
        return (byte) readUnsignedByte();
    }

    @Override
    public final int readUnsignedShort() throws IOException {
        return readUnsignedByte() * 256 + readUnsignedByte();
    }

    @Override
    public final short readShort() throws IOException {
        return (short) readUnsignedShort();
    }

    @Override
    public final char readChar() throws IOException {
        return (char) readUnsignedShort();
    }

    @Override
    public final int readInt() throws IOException {
        return readShort() * 65536 + readUnsignedShort();
    }

    @Override
    public final long readLong() throws IOException {
        return (long) readInt() << 32 | readInt() & 0xFFFFFFFFL;
    }

    @Override
    public final float readFloat() throws IOException {
        return Float.intBitsToFloat(readInt());
    }

    @Override
    public final double readDouble() throws IOException {
        return Double.longBitsToDouble(readLong());
    }

    @Override
    public final String readUTF() throws IOException {
        return readUTF(this);
    }

    public static final String readUTF(DataInput source) throws IOException {
        byte[] bytes = new byte[source.readUnsignedShort()];
        source.readFully(bytes);
        StringBuilder text = new StringBuilder();
        int index = 0;
        while (index < bytes.length) {
            int lead = bytes[index] & 0xFF;
            if (lead >= 0x80 && lead < 0xC0 || lead >= 0xF0) {
                throw new UTFDataFormatException("malformed input around byte " + index);
            }
            int size = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : 3;
            if (index + size > bytes.length) {
                throw new UTFDataFormatException("malformed input: partial character at end");
            }
            int unit = size == 1 ? lead : lead & 0x1F;
            for (int offset = 1; offset < size; offset++) {
                if ((bytes[index + offset] & 0xC0) != 0x80) {
                    throw new UTFDataFormatException("malformed input around byte " + (index + 2));
                }
                unit = unit << 6 | bytes[index + offset] & 0x3F;
            }
            text.append((char) unit);
            index += size;
        }
        return text.toString();
    }
}
