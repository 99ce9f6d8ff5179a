package java.nio;

import java.util.Objects;
import moonbean.internal.Core;

public final class DoubleBuffer extends Buffer implements Comparable<DoubleBuffer> {
    /** Exactly one of these two holds the elements. */
    private final double[] array;
    private final ByteBuffer bytes;

    private DoubleBuffer(double[] array) {
        super(array.length, true);
        this.array = array;
        this.bytes = null;
    }

    DoubleBuffer(ByteBuffer bytes) {
        super(bytes, 8);
        this.array = null;
        this.bytes = bytes;
    }

    private double read(int index) {
        return array != null ? array[start + index] : bytes.getDouble((start + index) * 8);
    }

    private DoubleBuffer write(int index, double value) {
        if (array != null) {
            array[start + index] = value;
        } else {
            bytes.putDouble((start + index) * 8, value);
        }
        return this;
    }

    public ByteOrder order() {
        return array != null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public static DoubleBuffer allocate(int capacity) {
        return wrap(new double[checkCapacity(capacity)]);
    }

    public static DoubleBuffer wrap(double[] array) {
        return wrap(array, 0, array.length);
    }

    public static DoubleBuffer wrap(double[] array, int offset, int length) {
        DoubleBuffer buffer = new DoubleBuffer(array);
        buffer.select(offset, length);
        return buffer;
    }

    public DoubleBuffer slice() {
        return slice(position(), remaining());
    }

    public DoubleBuffer slice(int index, int length) {
        return (DoubleBuffer) part(index, length);
    }

    public DoubleBuffer duplicate() {
        return Core.copyObject(this);
    }

    public DoubleBuffer asReadOnlyBuffer() {
        return (DoubleBuffer) readOnlyCopy();
    }

    public double get() {
        return read(toRead(1));
    }

    public double get(int index) {
        return read(readable(index, 1));
    }

    public DoubleBuffer put(double value) {
        return write(toWrite(1), value);
    }

    public DoubleBuffer put(int index, double value) {
        return write(writable(index, 1), value);
    }

    public DoubleBuffer get(double[] target) {
        return get(target, 0, target.length);
    }

    public DoubleBuffer get(double[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        return get(toRead(length), target, offset, length);
    }

    public DoubleBuffer get(int index, double[] target) {
        return get(index, target, 0, target.length);
    }

    public DoubleBuffer get(int index, double[] target, int offset, int length) {
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, target.length);
        for (int step = 0; step < length; step++) {
            target[offset + step] = read(index + step);
        }
        return this;
    }

    public DoubleBuffer put(double[] source) {
        return put(source, 0, source.length);
    }

    public DoubleBuffer put(double[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(offset, length, source.length);
        return put(toWrite(length), source, offset, length);
    }

    public DoubleBuffer put(int index, double[] source) {
        return put(index, source, 0, source.length);
    }

    public DoubleBuffer put(int index, double[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, source.length);
        for (int step = 0; step < length; step++) {
            write(index + step, source[offset + step]);
        }
        return this;
    }

    public DoubleBuffer put(DoubleBuffer source) {
        return (DoubleBuffer) drain(source);
    }

    public DoubleBuffer put(int index, DoubleBuffer source, int offset, int length) {
        return (DoubleBuffer) putRange(index, source, offset, length);
    }

    public DoubleBuffer compact() {
        return (DoubleBuffer) moveToFront();
    }

    void copy(int index, Buffer source, int offset, int length) {
        double[] copied = new double[length];
        ((DoubleBuffer) source).get(offset, copied);
        put(index, copied);
    }

    public double[] array() {
        requireArray();
        return array;
    }

    public DoubleBuffer position(int position) {
        return (DoubleBuffer) super.position(position);
    }

    public DoubleBuffer limit(int limit) {
        return (DoubleBuffer) super.limit(limit);
    }

    public DoubleBuffer mark() {
        return (DoubleBuffer) super.mark();
    }

    public DoubleBuffer reset() {
        return (DoubleBuffer) super.reset();
    }

    public DoubleBuffer clear() {
        return (DoubleBuffer) super.clear();
    }

    public DoubleBuffer flip() {
        return (DoubleBuffer) super.flip();
    }

    public DoubleBuffer rewind() {
        return (DoubleBuffer) super.rewind();
    }

    public int mismatch(DoubleBuffer other) {
        return firstDifference(other);
    }

    public int compareTo(DoubleBuffer other) {
        return compare(other);
    }

    int compareAt(int index, Buffer other, int otherIndex) {
        return Buffer.compareFloats(read(index), ((DoubleBuffer) other).read(otherIndex));
    }

    int hashAt(int index) {
        return (int) read(index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DoubleBuffer that && compare(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash();
    }

    @Override
    public String toString() {
        return describe("DoubleBuffer");
    }
}
