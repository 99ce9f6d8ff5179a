package java.nio;

import java.util.Objects;
import moonbean.internal.Core;

/** A direct buffer is held in an array too, which it does not show. */
public final class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    private final byte[] array;
    private boolean isLittleEndian;

    private ByteBuffer(byte[] array) {
        super(array.length, true);
        this.array = array;
    }

    public static ByteBuffer allocateDirect(int capacity) {
        ByteBuffer buffer = allocate(capacity);
        buffer.makeDirect();
        return buffer;
    }

    private byte read(int index) {
        return array[start + index];
    }

    private ByteBuffer write(int index, byte value) {
        array[start + index] = value;
        return this;
    }

    public ByteOrder order() {
        return isLittleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    public ByteBuffer order(ByteOrder order) {
        isLittleEndian = order != ByteOrder.BIG_ENDIAN;
        return this;
    }

    public static ByteBuffer allocate(int capacity) {
        return wrap(new byte[checkCapacity(capacity)]);
    }

    public static ByteBuffer wrap(byte[] array) {
        return wrap(array, 0, array.length);
    }

    public static ByteBuffer wrap(byte[] array, int offset, int length) {
        ByteBuffer buffer = new ByteBuffer(array);
        buffer.select(offset, length);
        return buffer;
    }

    public ByteBuffer slice() {
        return slice(position(), remaining());
    }

    public ByteBuffer slice(int index, int length) {
        return ((ByteBuffer) part(index, length)).order(ByteOrder.BIG_ENDIAN);
    }

    public ByteBuffer duplicate() {
        return Core.copyObject(this).order(ByteOrder.BIG_ENDIAN);
    }

    public ByteBuffer asReadOnlyBuffer() {
        return ((ByteBuffer) readOnlyCopy()).order(ByteOrder.BIG_ENDIAN);
    }

    public byte get() {
        return read(toRead(1));
    }

    public byte get(int index) {
        return read(readable(index, 1));
    }

    public ByteBuffer put(byte value) {
        return write(toWrite(1), value);
    }

    public ByteBuffer put(int index, byte value) {
        return write(writable(index, 1), value);
    }

    public ByteBuffer get(byte[] target) {
        return get(target, 0, target.length);
    }

    public ByteBuffer get(byte[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        return get(toRead(length), target, offset, length);
    }

    public ByteBuffer get(int index, byte[] target) {
        return get(index, target, 0, target.length);
    }

    public ByteBuffer get(int index, byte[] target, int offset, int length) {
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, target.length);
        Core.moveElements(array, start + index, target, offset, length);
        return this;
    }

    public ByteBuffer put(byte[] source) {
        return put(source, 0, source.length);
    }

    public ByteBuffer put(byte[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(offset, length, source.length);
        return put(toWrite(length), source, offset, length);
    }

    public ByteBuffer put(int index, byte[] source) {
        return put(index, source, 0, source.length);
    }

    public ByteBuffer put(int index, byte[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, source.length);
        Core.moveElements(source, offset, array, start + index, length);
        return this;
    }

    public ByteBuffer put(ByteBuffer source) {
        return (ByteBuffer) drain(source);
    }

    public ByteBuffer put(int index, ByteBuffer source, int offset, int length) {
        return (ByteBuffer) putRange(index, source, offset, length);
    }

    public ByteBuffer compact() {
        return (ByteBuffer) moveToFront();
    }

    void copy(int index, Buffer source, int offset, int length) {
        byte[] copied = new byte[length];
        ((ByteBuffer) source).get(offset, copied);
        put(index, copied);
    }

    public byte[] array() {
        requireArray();
        return array;
    }

    public ByteBuffer position(int position) {
        return (ByteBuffer) super.position(position);
    }

    public ByteBuffer limit(int limit) {
        return (ByteBuffer) super.limit(limit);
    }

    public ByteBuffer mark() {
        return (ByteBuffer) super.mark();
    }

    public ByteBuffer reset() {
        return (ByteBuffer) super.reset();
    }

    public ByteBuffer clear() {
        return (ByteBuffer) super.clear();
    }

    public ByteBuffer flip() {
        return (ByteBuffer) super.flip();
    }

    public ByteBuffer rewind() {
        return (ByteBuffer) super.rewind();
    }

    public int mismatch(ByteBuffer other) {
        return firstDifference(other);
    }

    public int compareTo(ByteBuffer other) {
        return compare(other);
    }

    int compareAt(int index, Buffer other, int otherIndex) {
        return Byte.compare(read(index), ((ByteBuffer) other).read(otherIndex));
    }

    int hashAt(int index) {
        return read(index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ByteBuffer that && compare(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash();
    }

    @Override
    public String toString() {
        return describe("ByteBuffer");
    }

    /** The result is unsigned. */
    private int readShort(int index) {
        int first = read(index) & 0xFF;
        int second = read(index + 1) & 0xFF;
        return isLittleEndian ? second * 256 + first : first * 256 + second;
    }

    private int readInt(int index) {
        int first = readShort(index);
        int second = readShort(index + 2);
        return isLittleEndian ? second * 65_536 + first : first * 65_536 + second;
    }

    private long readLong(int index) {
        int high = readInt(isLittleEndian ? index + 4 : index);
        int low = readInt(isLittleEndian ? index : index + 4);
        return (long) high << 32 | low & 0xFFFF_FFFFL;
    }

    private ByteBuffer writeShort(int index, int value) {
        write(isLittleEndian ? index + 1 : index, (byte) (value >> 8));
        return write(isLittleEndian ? index : index + 1, (byte) value);
    }

    private ByteBuffer writeInt(int index, int value) {
        writeShort(isLittleEndian ? index + 2 : index, value >> 16);
        return writeShort(isLittleEndian ? index : index + 2, value);
    }

    private ByteBuffer writeLong(int index, long value) {
        writeInt(isLittleEndian ? index + 4 : index, (int) (value >> 32));
        return writeInt(isLittleEndian ? index : index + 4, (int) value);
    }

    public char getChar() {
        return (char) readShort(toRead(2));
    }

    public char getChar(int index) {
        return (char) readShort(readable(index, 2));
    }

    public ByteBuffer putChar(char value) {
        return writeShort(toWrite(2), value);
    }

    public ByteBuffer putChar(int index, char value) {
        return writeShort(writable(index, 2), value);
    }

    public CharBuffer asCharBuffer() {
        return new CharBuffer(slice().order(order()));
    }

    public short getShort() {
        return (short) readShort(toRead(2));
    }

    public short getShort(int index) {
        return (short) readShort(readable(index, 2));
    }

    public ByteBuffer putShort(short value) {
        return writeShort(toWrite(2), value);
    }

    public ByteBuffer putShort(int index, short value) {
        return writeShort(writable(index, 2), value);
    }

    public ShortBuffer asShortBuffer() {
        return new ShortBuffer(slice().order(order()));
    }

    public int getInt() {
        return readInt(toRead(4));
    }

    public int getInt(int index) {
        return readInt(readable(index, 4));
    }

    public ByteBuffer putInt(int value) {
        return writeInt(toWrite(4), value);
    }

    public ByteBuffer putInt(int index, int value) {
        return writeInt(writable(index, 4), value);
    }

    public IntBuffer asIntBuffer() {
        return new IntBuffer(slice().order(order()));
    }

    public long getLong() {
        return readLong(toRead(8));
    }

    public long getLong(int index) {
        return readLong(readable(index, 8));
    }

    public ByteBuffer putLong(long value) {
        return writeLong(toWrite(8), value);
    }

    public ByteBuffer putLong(int index, long value) {
        return writeLong(writable(index, 8), value);
    }

    public LongBuffer asLongBuffer() {
        return new LongBuffer(slice().order(order()));
    }

    public float getFloat() {
        return Float.intBitsToFloat(readInt(toRead(4)));
    }

    public float getFloat(int index) {
        return Float.intBitsToFloat(readInt(readable(index, 4)));
    }

    public ByteBuffer putFloat(float value) {
        return writeInt(toWrite(4), Float.floatToRawIntBits(value));
    }

    public ByteBuffer putFloat(int index, float value) {
        return writeInt(writable(index, 4), Float.floatToRawIntBits(value));
    }

    public FloatBuffer asFloatBuffer() {
        return new FloatBuffer(slice().order(order()));
    }

    public double getDouble() {
        return Double.longBitsToDouble(readLong(toRead(8)));
    }

    public double getDouble(int index) {
        return Double.longBitsToDouble(readLong(readable(index, 8)));
    }

    public ByteBuffer putDouble(double value) {
        return writeLong(toWrite(8), Double.doubleToRawLongBits(value));
    }

    public ByteBuffer putDouble(int index, double value) {
        return writeLong(writable(index, 8), Double.doubleToRawLongBits(value));
    }

    public DoubleBuffer asDoubleBuffer() {
        return new DoubleBuffer(slice().order(order()));
    }
}
