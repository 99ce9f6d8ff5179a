package java.nio;

import java.util.Objects;
import moonbean.internal.Core;

public final class IntBuffer extends Buffer implements Comparable<IntBuffer> {
    /** Exactly one of these two holds the elements. */
    private final int[] array;
    private final ByteBuffer bytes;

    private IntBuffer(int[] array) {
        super(array.length, true);
        this.array = array;
        this.bytes = null;
    }

    IntBuffer(ByteBuffer bytes) {
        super(bytes, 4);
        this.array = null;
        this.bytes = bytes;
    }

    private int read(int index) {
        return array != null ? array[start + index] : bytes.getInt((start + index) * 4);
    }

    private IntBuffer write(int index, int value) {
        if (array != null) {
            array[start + index] = value;
        } else {
            bytes.putInt((start + index) * 4, value);
        }
        return this;
    }

    public ByteOrder order() {
        return array != null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public static IntBuffer allocate(int capacity) {
        return wrap(new int[checkCapacity(capacity)]);
    }

    public static IntBuffer wrap(int[] array) {
        return wrap(array, 0, array.length);
    }

    public static IntBuffer wrap(int[] array, int offset, int length) {
        IntBuffer buffer = new IntBuffer(array);
        buffer.select(offset, length);
        return buffer;
    }

    public IntBuffer slice() {
        return slice(position(), remaining());
    }

    public IntBuffer slice(int index, int length) {
        return (IntBuffer) part(index, length);
    }

    public IntBuffer duplicate() {
        return Core.copyObject(this);
    }

    public IntBuffer asReadOnlyBuffer() {
        return (IntBuffer) readOnlyCopy();
    }

    public int get() {
        return read(toRead(1));
    }

    public int get(int index) {
        return read(readable(index, 1));
    }

    public IntBuffer put(int value) {
        return write(toWrite(1), value);
    }

    public IntBuffer put(int index, int value) {
        return write(writable(index, 1), value);
    }

    public IntBuffer get(int[] target) {
        return get(target, 0, target.length);
    }

    public IntBuffer get(int[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        return get(toRead(length), target, offset, length);
    }

    public IntBuffer get(int index, int[] target) {
        return get(index, target, 0, target.length);
    }

    public IntBuffer get(int index, int[] target, int offset, int length) {
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, target.length);
        for (int step = 0; step < length; step++) {
            target[offset + step] = read(index + step);
        }
        return this;
    }

    public IntBuffer put(int[] source) {
        return put(source, 0, source.length);
    }

    public IntBuffer put(int[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(offset, length, source.length);
        return put(toWrite(length), source, offset, length);
    }

    public IntBuffer put(int index, int[] source) {
        return put(index, source, 0, source.length);
    }

    public IntBuffer put(int index, int[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, source.length);
        for (int step = 0; step < length; step++) {
            write(index + step, source[offset + step]);
        }
        return this;
    }

    public IntBuffer put(IntBuffer source) {
        return (IntBuffer) drain(source);
    }

    public IntBuffer put(int index, IntBuffer source, int offset, int length) {
        return (IntBuffer) putRange(index, source, offset, length);
    }

    public IntBuffer compact() {
        return (IntBuffer) moveToFront();
    }

    void copy(int index, Buffer source, int offset, int length) {
        int[] copied = new int[length];
        ((IntBuffer) source).get(offset, copied);
        put(index, copied);
    }

    public int[] array() {
        requireArray();
        return array;
    }

    public IntBuffer position(int position) {
        return (IntBuffer) super.position(position);
    }

    public IntBuffer limit(int limit) {
        return (IntBuffer) super.limit(limit);
    }

    public IntBuffer mark() {
        return (IntBuffer) super.mark();
    }

    public IntBuffer reset() {
        return (IntBuffer) super.reset();
    }

    public IntBuffer clear() {
        return (IntBuffer) super.clear();
    }

    public IntBuffer flip() {
        return (IntBuffer) super.flip();
    }

    public IntBuffer rewind() {
        return (IntBuffer) super.rewind();
    }

    public int mismatch(IntBuffer other) {
        return firstDifference(other);
    }

    public int compareTo(IntBuffer other) {
        return compare(other);
    }

    int compareAt(int index, Buffer other, int otherIndex) {
        return Integer.compare(read(index), ((IntBuffer) other).read(otherIndex));
    }

    int hashAt(int index) {
        return read(index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof IntBuffer that && compare(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash();
    }

    @Override
    public String toString() {
        return describe("IntBuffer");
    }
}
