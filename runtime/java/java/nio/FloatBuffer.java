package java.nio;

import java.util.Objects;
import moonbean.internal.Core;

public final class FloatBuffer extends Buffer implements Comparable<FloatBuffer> {
    /** Exactly one of these two holds the elements. */
    private final float[] array;
    private final ByteBuffer bytes;

    private FloatBuffer(float[] array) {
        super(array.length, true);
        this.array = array;
        this.bytes = null;
    }

    FloatBuffer(ByteBuffer bytes) {
        super(bytes, 4);
        this.array = null;
        this.bytes = bytes;
    }

    private float read(int index) {
        return array != null ? array[start + index] : bytes.getFloat((start + index) * 4);
    }

    private FloatBuffer write(int index, float value) {
        if (array != null) {
            array[start + index] = value;
        } else {
            bytes.putFloat((start + index) * 4, value);
        }
        return this;
    }

    public ByteOrder order() {
        return array != null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public static FloatBuffer allocate(int capacity) {
        return wrap(new float[checkCapacity(capacity)]);
    }

    public static FloatBuffer wrap(float[] array) {
        return wrap(array, 0, array.length);
    }

    public static FloatBuffer wrap(float[] array, int offset, int length) {
        FloatBuffer buffer = new FloatBuffer(array);
        buffer.select(offset, length);
        return buffer;
    }

    public FloatBuffer slice() {
        return slice(position(), remaining());
    }

    public FloatBuffer slice(int index, int length) {
        return (FloatBuffer) part(index, length);
    }

    public FloatBuffer duplicate() {
        return Core.copyObject(this);
    }

    public FloatBuffer asReadOnlyBuffer() {
        return (FloatBuffer) readOnlyCopy();
    }

    public float get() {
        return read(toRead(1));
    }

    public float get(int index) {
        return read(readable(index, 1));
    }

    public FloatBuffer put(float value) {
        return write(toWrite(1), value);
    }

    public FloatBuffer put(int index, float value) {
        return write(writable(index, 1), value);
    }

    public FloatBuffer get(float[] target) {
        return get(target, 0, target.length);
    }

    public FloatBuffer get(float[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        return get(toRead(length), target, offset, length);
    }

    public FloatBuffer get(int index, float[] target) {
        return get(index, target, 0, target.length);
    }

    public FloatBuffer get(int index, float[] target, int offset, int length) {
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, target.length);
        for (int step = 0; step < length; step++) {
            target[offset + step] = read(index + step);
        }
        return this;
    }

    public FloatBuffer put(float[] source) {
        return put(source, 0, source.length);
    }

    public FloatBuffer put(float[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(offset, length, source.length);
        return put(toWrite(length), source, offset, length);
    }

    public FloatBuffer put(int index, float[] source) {
        return put(index, source, 0, source.length);
    }

    public FloatBuffer put(int index, float[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, source.length);
        for (int step = 0; step < length; step++) {
            write(index + step, source[offset + step]);
        }
        return this;
    }

    public FloatBuffer put(FloatBuffer source) {
        return (FloatBuffer) drain(source);
    }

    public FloatBuffer put(int index, FloatBuffer source, int offset, int length) {
        return (FloatBuffer) putRange(index, source, offset, length);
    }

    public FloatBuffer compact() {
        return (FloatBuffer) moveToFront();
    }

    void copy(int index, Buffer source, int offset, int length) {
        float[] copied = new float[length];
        ((FloatBuffer) source).get(offset, copied);
        put(index, copied);
    }

    public float[] array() {
        requireArray();
        return array;
    }

    public FloatBuffer position(int position) {
        return (FloatBuffer) super.position(position);
    }

    public FloatBuffer limit(int limit) {
        return (FloatBuffer) super.limit(limit);
    }

    public FloatBuffer mark() {
        return (FloatBuffer) super.mark();
    }

    public FloatBuffer reset() {
        return (FloatBuffer) super.reset();
    }

    public FloatBuffer clear() {
        return (FloatBuffer) super.clear();
    }

    public FloatBuffer flip() {
        return (FloatBuffer) super.flip();
    }

    public FloatBuffer rewind() {
        return (FloatBuffer) super.rewind();
    }

    public int mismatch(FloatBuffer other) {
        return firstDifference(other);
    }

    public int compareTo(FloatBuffer other) {
        return compare(other);
    }

    int compareAt(int index, Buffer other, int otherIndex) {
        return Buffer.compareFloats(read(index), ((FloatBuffer) other).read(otherIndex));
    }

    int hashAt(int index) {
        return (int) read(index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FloatBuffer that && compare(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash();
    }

    @Override
    public String toString() {
        return describe("FloatBuffer");
    }
}
