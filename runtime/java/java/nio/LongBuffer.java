package java.nio;

import java.util.Objects;
import moonbean.internal.Core;

public final class LongBuffer extends Buffer implements Comparable<LongBuffer> {
    /** Exactly one of these two holds the elements. */
    private final long[] array;
    private final ByteBuffer bytes;

    private LongBuffer(long[] array) {
        super(array.length, true);
        this.array = array;
        this.bytes = null;
    }

    LongBuffer(ByteBuffer bytes) {
        super(bytes, 8);
        this.array = null;
        this.bytes = bytes;
    }

    private long read(int index) {
        return array != null ? array[start + index] : bytes.getLong((start + index) * 8);
    }

    private LongBuffer write(int index, long value) {
        if (array != null) {
            array[start + index] = value;
        } else {
            bytes.putLong((start + index) * 8, value);
        }
        return this;
    }

    public ByteOrder order() {
        return array != null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public static LongBuffer allocate(int capacity) {
        return wrap(new long[checkCapacity(capacity)]);
    }

    public static LongBuffer wrap(long[] array) {
        return wrap(array, 0, array.length);
    }

    public static LongBuffer wrap(long[] array, int offset, int length) {
        LongBuffer buffer = new LongBuffer(array);
        buffer.select(offset, length);
        return buffer;
    }

    public LongBuffer slice() {
        return slice(position(), remaining());
    }

    public LongBuffer slice(int index, int length) {
        return (LongBuffer) part(index, length);
    }

    public LongBuffer duplicate() {
        return Core.copyObject(this);
    }

    public LongBuffer asReadOnlyBuffer() {
        return (LongBuffer) readOnlyCopy();
    }

    public long get() {
        return read(toRead(1));
    }

    public long get(int index) {
        return read(readable(index, 1));
    }

    public LongBuffer put(long value) {
        return write(toWrite(1), value);
    }

    public LongBuffer put(int index, long value) {
        return write(writable(index, 1), value);
    }

    public LongBuffer get(long[] target) {
        return get(target, 0, target.length);
    }

    public LongBuffer get(long[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        return get(toRead(length), target, offset, length);
    }

    public LongBuffer get(int index, long[] target) {
        return get(index, target, 0, target.length);
    }

    public LongBuffer get(int index, long[] target, int offset, int length) {
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, target.length);
        for (int step = 0; step < length; step++) {
            target[offset + step] = read(index + step);
        }
        return this;
    }

    public LongBuffer put(long[] source) {
        return put(source, 0, source.length);
    }

    public LongBuffer put(long[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(offset, length, source.length);
        return put(toWrite(length), source, offset, length);
    }

    public LongBuffer put(int index, long[] source) {
        return put(index, source, 0, source.length);
    }

    public LongBuffer put(int index, long[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, source.length);
        for (int step = 0; step < length; step++) {
            write(index + step, source[offset + step]);
        }
        return this;
    }

    public LongBuffer put(LongBuffer source) {
        return (LongBuffer) drain(source);
    }

    public LongBuffer put(int index, LongBuffer source, int offset, int length) {
        return (LongBuffer) putRange(index, source, offset, length);
    }

    public LongBuffer compact() {
        return (LongBuffer) moveToFront();
    }

    void copy(int index, Buffer source, int offset, int length) {
        long[] copied = new long[length];
        ((LongBuffer) source).get(offset, copied);
        put(index, copied);
    }

    public long[] array() {
        requireArray();
        return array;
    }

    public LongBuffer position(int position) {
        return (LongBuffer) super.position(position);
    }

    public LongBuffer limit(int limit) {
        return (LongBuffer) super.limit(limit);
    }

    public LongBuffer mark() {
        return (LongBuffer) super.mark();
    }

    public LongBuffer reset() {
        return (LongBuffer) super.reset();
    }

    public LongBuffer clear() {
        return (LongBuffer) super.clear();
    }

    public LongBuffer flip() {
        return (LongBuffer) super.flip();
    }

    public LongBuffer rewind() {
        return (LongBuffer) super.rewind();
    }

    public int mismatch(LongBuffer other) {
        return firstDifference(other);
    }

    public int compareTo(LongBuffer other) {
        return compare(other);
    }

    int compareAt(int index, Buffer other, int otherIndex) {
        return Long.compare(read(index), ((LongBuffer) other).read(otherIndex));
    }

    int hashAt(int index) {
        return (int) read(index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongBuffer that && compare(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash();
    }

    @Override
    public String toString() {
        return describe("LongBuffer");
    }
}
