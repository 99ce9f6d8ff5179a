package java.nio;

import java.util.Objects;
import moonbean.internal.Core;

public final class CharBuffer extends Buffer implements Comparable<CharBuffer>, Appendable, CharSequence, Readable {
    /** Exactly one of these two holds the elements. */
    private final char[] array;
    private final ByteBuffer bytes;

    private CharBuffer(char[] array) {
        super(array.length, true);
        this.array = array;
        this.bytes = null;
    }

    CharBuffer(ByteBuffer bytes) {
        super(bytes, 2);
        this.array = null;
        this.bytes = bytes;
    }

    private char read(int index) {
        return array != null ? array[start + index] : bytes.getChar((start + index) * 2);
    }

    private CharBuffer write(int index, char value) {
        if (array != null) {
            array[start + index] = value;
        } else {
            bytes.putChar((start + index) * 2, value);
        }
        return this;
    }

    public ByteOrder order() {
        return array != null ? ByteOrder.nativeOrder() : bytes.order();
    }

    public static CharBuffer allocate(int capacity) {
        return wrap(new char[checkCapacity(capacity)]);
    }

    public static CharBuffer wrap(char[] array) {
        return wrap(array, 0, array.length);
    }

    public static CharBuffer wrap(char[] array, int offset, int length) {
        CharBuffer buffer = new CharBuffer(array);
        buffer.select(offset, length);
        return buffer;
    }

    public CharBuffer slice() {
        return slice(position(), remaining());
    }

    public CharBuffer slice(int index, int length) {
        return (CharBuffer) part(index, length);
    }

    public CharBuffer duplicate() {
        return Core.copyObject(this);
    }

    public CharBuffer asReadOnlyBuffer() {
        return (CharBuffer) readOnlyCopy();
    }

    public char get() {
        return read(toRead(1));
    }

    public char get(int index) {
        return read(readable(index, 1));
    }

    public CharBuffer put(char value) {
        return write(toWrite(1), value);
    }

    public CharBuffer put(int index, char value) {
        return write(writable(index, 1), value);
    }

    public CharBuffer get(char[] target) {
        return get(target, 0, target.length);
    }

    public CharBuffer get(char[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        return get(toRead(length), target, offset, length);
    }

    public CharBuffer get(int index, char[] target) {
        return get(index, target, 0, target.length);
    }

    public CharBuffer get(int index, char[] target, int offset, int length) {
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, target.length);
        for (int step = 0; step < length; step++) {
            target[offset + step] = read(index + step);
        }
        return this;
    }

    public CharBuffer put(char[] source) {
        return put(source, 0, source.length);
    }

    public CharBuffer put(char[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(offset, length, source.length);
        return put(toWrite(length), source, offset, length);
    }

    public CharBuffer put(int index, char[] source) {
        return put(index, source, 0, source.length);
    }

    public CharBuffer put(int index, char[] source, int offset, int length) {
        requireWritable();
        Objects.checkFromIndexSize(index, length, limit());
        Objects.checkFromIndexSize(offset, length, source.length);
        for (int step = 0; step < length; step++) {
            write(index + step, source[offset + step]);
        }
        return this;
    }

    public CharBuffer put(CharBuffer source) {
        return (CharBuffer) drain(source);
    }

    public CharBuffer put(int index, CharBuffer source, int offset, int length) {
        return (CharBuffer) putRange(index, source, offset, length);
    }

    public CharBuffer compact() {
        return (CharBuffer) moveToFront();
    }

    void copy(int index, Buffer source, int offset, int length) {
        char[] copied = new char[length];
        ((CharBuffer) source).get(offset, copied);
        put(index, copied);
    }

    public char[] array() {
        requireArray();
        return array;
    }

    public CharBuffer position(int position) {
        return (CharBuffer) super.position(position);
    }

    public CharBuffer limit(int limit) {
        return (CharBuffer) super.limit(limit);
    }

    public CharBuffer mark() {
        return (CharBuffer) super.mark();
    }

    public CharBuffer reset() {
        return (CharBuffer) super.reset();
    }

    public CharBuffer clear() {
        return (CharBuffer) super.clear();
    }

    public CharBuffer flip() {
        return (CharBuffer) super.flip();
    }

    public CharBuffer rewind() {
        return (CharBuffer) super.rewind();
    }

    public int mismatch(CharBuffer other) {
        return firstDifference(other);
    }

    public int compareTo(CharBuffer other) {
        return compare(other);
    }

    int compareAt(int index, Buffer other, int otherIndex) {
        return Character.compare(read(index), ((CharBuffer) other).read(otherIndex));
    }

    int hashAt(int index) {
        return read(index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CharBuffer that && compare(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash();
    }

    public static CharBuffer wrap(CharSequence text) {
        return wrap(text, 0, text.length());
    }

    public static CharBuffer wrap(CharSequence text, int start, int end) {
        return wrap(text.toString().toCharArray(), start, end - start).asReadOnlyBuffer();
    }

    public CharBuffer put(String text) {
        return put(text.toCharArray());
    }

    public CharBuffer put(String text, int start, int end) {
        return put(text.toCharArray(), start, end - start);
    }

    public CharBuffer append(char value) {
        return put(value);
    }

    public CharBuffer append(CharSequence text) {
        return put(String.valueOf(text));
    }

    public CharBuffer append(CharSequence text, int start, int end) {
        return put(String.valueOf(text).substring(start, end));
    }

    public int length() {
        return remaining();
    }

    public char charAt(int index) {
        return read(position() + Objects.checkIndex(index, remaining()));
    }

    public CharBuffer subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, remaining());
        return duplicate().limit(position() + end).position(position() + start);
    }

    @Override
    public String toString() {
        char[] text = new char[remaining()];
        get(position(), text);
        return new String(text);
    }
}
