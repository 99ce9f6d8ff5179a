package java.nio;

import java.util.Objects;
import moonbean.internal.Core;

/** The position, the limit and the checks of every buffer. A subclass has only what depends on its element type. */
public abstract class Buffer {
    /** Where element 0 is in the storage, which slices and duplicates share. */
    int start;
    private int capacity;
    private int limit;
    private int position;
    private int mark = -1;
    private boolean isReadOnly;
    private boolean isDirect;
    private boolean showsArray;

    Buffer(int capacity, boolean showsArray) {
        this.capacity = capacity;
        this.limit = capacity;
        this.showsArray = showsArray;
    }

    /** A view of bytes as elements of that size. */
    Buffer(Buffer bytes, int size) {
        this(bytes.capacity / size, false);
        isReadOnly = bytes.isReadOnly;
        isDirect = bytes.isDirect;
    }

    public abstract Object array();

    public abstract Buffer slice();

    public abstract Buffer slice(int index, int length);

    public abstract Buffer duplicate();

    /** The source has the same class, and may share its storage. */
    abstract void copy(int index, Buffer source, int offset, int length);

    abstract int compareAt(int index, Buffer other, int otherIndex);

    abstract int hashAt(int index);

    public final int capacity() {
        return capacity;
    }

    public final int position() {
        return position;
    }

    public final int limit() {
        return limit;
    }

    public final int remaining() {
        return limit - position;
    }

    public final boolean hasRemaining() {
        return position < limit;
    }

    public boolean isReadOnly() {
        return isReadOnly;
    }

    public boolean isDirect() {
        return isDirect;
    }

    public boolean hasArray() {
        return showsArray && !isReadOnly;
    }

    public int arrayOffset() {
        requireArray();
        return start;
    }

    public Buffer position(int newPosition) {
        position = checkBound("newPosition", newPosition, "limit", limit);
        mark = mark > position ? -1 : mark;
        return this;
    }

    public Buffer limit(int newLimit) {
        limit = checkBound("newLimit", newLimit, "capacity", capacity);
        return position(Math.min(position, limit));
    }

    private static int checkBound(String name, int value, String boundName, int bound) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " < 0: (" + value + " < 0)");
        }
        if (value > bound) {
            throw new IllegalArgumentException(name + " > " + boundName + ": (" + value + " > " + bound + ")");
        }
        return value;
    }

    static int checkCapacity(int capacity) {
        return checkBound("capacity", capacity, "", capacity);
    }

    public Buffer mark() {
        mark = position;
        return this;
    }

    public Buffer reset() {
        if (mark < 0) {
            throw new InvalidMarkException();
        }
        position = mark;
        return this;
    }

    public Buffer clear() {
        return select(0, capacity);
    }

    public Buffer flip() {
        return select(0, position);
    }

    public Buffer rewind() {
        return select(0, limit);
    }

    final Buffer select(int from, int length) {
        if (from < 0 || length < 0 || length > capacity - from) {
            throw new IndexOutOfBoundsException();
        }
        position = from;
        limit = from + length;
        mark = -1;
        return this;
    }

    final void makeDirect() {
        isDirect = true;
        showsArray = false;
    }

    final void requireArray() {
        if (!showsArray) {
            throw new UnsupportedOperationException();
        }
        requireWritable();
    }

    final void requireWritable() {
        if (isReadOnly) {
            throw new ReadOnlyBufferException();
        }
    }

    /** Moves the position past that many elements, and gives the index of the first. */
    final int toRead(int count) {
        if (count > limit - position) {
            throw new BufferUnderflowException();
        }
        position += count;
        return position - count;
    }

    final int toWrite(int count) {
        requireWritable();
        if (count > limit - position) {
            throw new BufferOverflowException();
        }
        position += count;
        return position - count;
    }

    final int readable(int index, int count) {
        if (index < 0 || count > limit - index) {
            throw new IndexOutOfBoundsException();
        }
        return index;
    }

    final int writable(int index, int count) {
        requireWritable();
        return readable(index, count);
    }

    final Buffer part(int index, int length) {
        Objects.checkFromIndexSize(index, length, limit);
        Buffer part = Core.copyObject(this);
        part.start += index;
        part.capacity = length;
        return part.select(0, length);
    }

    final Buffer readOnlyCopy() {
        Buffer copy = Core.copyObject(this);
        copy.isReadOnly = true;
        return copy;
    }

    final Buffer drain(Buffer source) {
        requireWritable();
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        int count = source.remaining();
        copy(toWrite(count), source, source.toRead(count), count);
        return this;
    }

    final Buffer putRange(int index, Buffer source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(index, length, limit);
        Objects.checkFromIndexSize(offset, length, source.limit);
        copy(index, source, offset, length);
        return this;
    }

    final Buffer moveToFront() {
        int count = remaining();
        putRange(0, this, position, count);
        return select(count, capacity - count);
    }

    final int firstDifference(Buffer other) {
        int shared = Math.min(remaining(), other.remaining());
        for (int step = 0; step < shared; step++) {
            if (compareAt(position + step, other, other.position + step) != 0) {
                return step;
            }
        }
        return remaining() == other.remaining() ? -1 : shared;
    }

    final int compare(Buffer other) {
        int step = firstDifference(other);
        if (step < 0 || step == remaining() || step == other.remaining()) {
            return remaining() - other.remaining();
        }
        return compareAt(position + step, other, other.position + step);
    }

    /** In a buffer the two zeros are equal, and NaN equals itself. */
    static int compareFloats(double a, double b) {
        return a == b ? 0 : Double.compare(a, b);
    }

    final int hash() {
        int hash = 1;
        for (int index = limit - 1; index >= position; index--) {
            hash = 31 * hash + hashAt(index);
        }
        return hash;
    }

    final String describe(String name) {
        return "java.nio." + (isDirect ? "Direct" : "Heap") + name + (isReadOnly ? "R" : "") + "[pos=" + position
                + " lim=" + limit + " cap=" + capacity + "]";
    }
}
