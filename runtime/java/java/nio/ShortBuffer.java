package java.nio;

import java.util.Objects;
import moonbean.internal.Core;

public final class ShortBuffer extends Buffer implements Comparable<ShortBuffer> {
    /** Exactly one of these two holds the elements. */
    private final short[] array;
    private final ByteBuffer bytes;

    private ShortBuffer(short[] array) {
        super(array.length, true);
        this.array = array;
        this.bytes = null;
    }

    ShortBuffer(ByteBuffer bytes) {
        super(bytes, 2);
        this.array = null;
        this.bytes = bytes;
    }

    private short read(int index) {
        return array != null ? array[start + index] : bytes.getShort((start + index) * 2);
    }

    private ShortBuffer write(int index, short value) {
        if (array != null) {
            array[start + index] = value;
        } else {
            bytes.putShort((start + index) * 2, value);
        }
        return this;
    }

    public ByteOrder order() {
        return array != null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public static ShortBuffer allocate(int capacity) {
        return wrap(new short[checkCapacity(capacity)]);
    }

    public static ShortBuffer wrap(short[] array) {
        return wrap(array, 0, array.length);
    }

    public static ShortBuffer wrap(short[] array, int offset, int length) {
        ShortBuffer buffer = new ShortBuffer(array);
        buffer.select(offset, length);
        return buffer;
    }

    public ShortBuffer slice() {
        return slice(position(), remaining());
    }

    public ShortBuffer slice(int index, int length) {
        return (ShortBuffer) part(index, length);
    }

    public ShortBuffer duplicate() {
        return Core.copyObject(this);
    }

    public ShortBuffer asReadOnlyBuffer() {
        return (ShortBuffer) readOnlyCopy();
    }

    public short get() {
        return read(toRead(1));
    }

    public short get(int index) {
        return read(readable(index, 1));
    }

    public ShortBuffer put(short value) {
        return write(toWrite(1), value);
    }

    public ShortBuffer put(int index, short value) {
        return write(writable(index, 1), value);
    }

    public ShortBuffer get(short[] target) {
        return get(target, 0, target.length);
    }

    public ShortBuffer get(short[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        return get(toRead(length), target, offset, length);
    }

    public ShortBuffer get(int index, short[] target) {
        return get(index, target, 0, target.length);
    }

    public ShortBuffer get(int index, short[] target, int offset, int length) {
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, target.length);
        for (int step = 0; step < length; step++) {
            target[offset + step] = read(index + step);
        }
        return this;
    }

    public ShortBuffer put(short[] source) {
        return put(source, 0, source.length);
    }

    public ShortBuffer put(short[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(offset, length, source.length);
        return put(toWrite(length), source, offset, length);
    }

    public ShortBuffer put(int index, short[] source) {
        return put(index, source, 0, source.length);
    }

    public ShortBuffer put(int index, short[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, source.length);
        for (int step = 0; step < length; step++) {
            write(index + step, source[offset + step]);
        }
        return this;
    }

    public ShortBuffer put(ShortBuffer source) {
        return (ShortBuffer) drain(source);
    }

    public ShortBuffer put(int index, ShortBuffer source, int offset, int length) {
        return (ShortBuffer) putRange(index, source, offset, length);
    }

    public ShortBuffer compact() {
        return (ShortBuffer) moveToFront();
    }

    void copy(int index, Buffer source, int offset, int length) {
        short[] copied = new short[length];
        ((ShortBuffer) source).get(offset, copied);
        put(index, copied);
    }

    public short[] array() {
        requireArray();
        return array;
    }

    public ShortBuffer position(int position) {
        return (ShortBuffer) super.position(position);
    }

    public ShortBuffer limit(int limit) {
        return (ShortBuffer) super.limit(limit);
    }

    public ShortBuffer mark() {
        return (ShortBuffer) super.mark();
    }

    public ShortBuffer reset() {
        return (ShortBuffer) super.reset();
    }

    public ShortBuffer clear() {
        return (ShortBuffer) super.clear();
    }

    public ShortBuffer flip() {
        return (ShortBuffer) super.flip();
    }

    public ShortBuffer rewind() {
        return (ShortBuffer) super.rewind();
    }

    public int mismatch(ShortBuffer other) {
        return firstDifference(other);
    }

    public int compareTo(ShortBuffer other) {
        return compare(other);
    }

    int compareAt(int index, Buffer other, int otherIndex) {
        return Short.compare(read(index), ((ShortBuffer) other).read(otherIndex));
    }

    int hashAt(int index) {
        return read(index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ShortBuffer that && compare(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash();
    }

    @Override
    public String toString() {
        return describe("ShortBuffer");
    }
}
