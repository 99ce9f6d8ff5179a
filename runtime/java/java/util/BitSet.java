package java.util;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import moonbean.internal.Core;

/** A set of bits in 32-bit words, which are far cheaper than longs on most VMs. Two make one word of the JVM's. */
public class BitSet implements Cloneable, Serializable {
    private int[] words;
    /** The words up to the last that is not zero. */
    private int used;
    /** Whether the size was asked for, in which case {@code clone} does not trim it. */
    private boolean keepsSize;

    public BitSet() {
        words = new int[2];
    }

    public BitSet(int nbits) {
        if (nbits < 0) {
            throw new NegativeArraySizeException("nbits < 0: " + nbits);
        }
        words = new int[2 * (((nbits - 1) >> 6) + 1)];
        keepsSize = true;
    }

    private BitSet(int[] words) {
        this.words = words;
        used = words.length;
        dropZeros();
        trim();
    }

    public static BitSet valueOf(long[] longs) {
        int[] words = new int[2 * longs.length];
        for (int i = 0; i < longs.length; i++) {
            words[2 * i] = (int) longs[i];
            words[2 * i + 1] = (int) (longs[i] >> 32);
        }
        return new BitSet(words);
    }

    public static BitSet valueOf(byte[] bytes) {
        int[] words = new int[(bytes.length + 3) >> 2];
        for (int i = 0; i < bytes.length; i++) {
            words[i >> 2] |= (bytes[i] & 0xFF) << (8 * i);
        }
        return new BitSet(words);
    }

    public long[] toLongArray() {
        long[] longs = new long[usedLongs()];
        for (int i = 0; i < longs.length; i++) {
            longs[i] = (long) words[2 * i + 1] << 32 | (words[2 * i] & 0xFFFFFFFFL);
        }
        return longs;
    }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + 7) >>> 3];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (words[i >> 2] >> (8 * i));
        }
        return bytes;
    }

    public boolean get(int bitIndex) {
        int index = wordIndex(bitIndex, "bitIndex");
        return index < used && (words[index] >> bitIndex & 1) != 0;
    }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        int count = Math.max(Math.min(to, length()) - from, 0);
        BitSet part = new BitSet(count);
        for (int bit = nextSetBit(from); bit >= 0 && bit < to; bit = nextSetBit(bit + 1)) {
            part.set(bit - from);
        }
        return part;
    }

    public void set(int bitIndex) {
        int index = wordIndex(bitIndex, "bitIndex");
        if (index >= used) {
            extendTo(index);
        }
        words[index] |= 1 << bitIndex;
    }

    public void set(int bitIndex, boolean value) {
        if (value) {
            set(bitIndex);
        } else {
            clear(bitIndex);
        }
    }

    public void set(int from, int to) {
        checkRange(from, to);
        changeRange(from, to, (word, mask) -> word | mask);
    }

    public void set(int from, int to, boolean value) {
        if (value) {
            set(from, to);
        } else {
            clear(from, to);
        }
    }

    public void clear(int bitIndex) {
        int index = wordIndex(bitIndex, "bitIndex");
        if (index < used) {
            words[index] &= ~(1 << bitIndex);
            dropZeros();
        }
    }

    public void clear(int from, int to) {
        checkRange(from, to);
        changeRange(from, Math.min(to, length()), (word, mask) -> word & ~mask);
    }

    public void clear() {
        while (used > 0) {
            words[--used] = 0;
        }
    }

    public void flip(int bitIndex) {
        set(bitIndex, !get(bitIndex));
    }

    public void flip(int from, int to) {
        checkRange(from, to);
        changeRange(from, to, (word, mask) -> word ^ mask);
    }

    public int nextSetBit(int from) {
        return scanUp(from, 0);
    }

    public int nextClearBit(int from) {
        int found = scanUp(from, -1);
        return found >= 0 ? found : Math.max(from, 32 * used);
    }

    public int previousSetBit(int from) {
        return from >> 5 >= used ? length() - 1 : scanDown(from, 0);
    }

    public int previousClearBit(int from) {
        return from >> 5 >= used ? from : scanDown(from, -1);
    }

    public int length() {
        return used == 0 ? 0 : 32 * used - Integer.numberOfLeadingZeros(words[used - 1]);
    }

    public int size() {
        return 32 * words.length;
    }

    public boolean isEmpty() {
        return used == 0;
    }

    public int cardinality() {
        int count = 0;
        for (int i = 0; i < used; i++) {
            count += Integer.bitCount(words[i]);
        }
        return count;
    }

    public boolean intersects(BitSet other) {
        for (int i = Math.min(used, other.used) - 1; i >= 0; i--) {
            if ((words[i] & other.words[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    public void and(BitSet other) {
        combine(other, used, (mine, theirs) -> mine & theirs);
    }

    public void andNot(BitSet other) {
        combine(other, used, (mine, theirs) -> mine & ~theirs);
    }

    public void or(BitSet other) {
        combine(other, other.used, (mine, theirs) -> mine | theirs);
    }

    public void xor(BitSet other) {
        combine(other, other.used, (mine, theirs) -> mine ^ theirs);
    }

    public IntStream stream() {
        return IntStream.iterate(nextSetBit(0), bit -> bit >= 0, this::setBitAfter);
    }

    public boolean equals(Object other) {
        return other instanceof BitSet set && Arrays.equals(words, 0, used, set.words, 0, set.used);
    }

    /** The formula is part of the class's specification. */
    public int hashCode() {
        long[] longs = toLongArray();
        long hash = 1234;
        for (int i = 0; i < longs.length; i++) {
            hash ^= longs[i] * (i + 1);
        }
        return Long.hashCode(hash);
    }

    public String toString() {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (int bit = nextSetBit(0); bit >= 0; bit = setBitAfter(bit)) {
            text.append(separator).append(bit);
            separator = ", ";
        }
        return text.append("}").toString();
    }

    public Object clone() {
        if (!keepsSize) {
            trim();
        }
        BitSet copy = Core.copyObject(this);
        copy.words = Core.copyObject(words);
        return copy;
    }

    private static int wordIndex(int bitIndex, String name) {
        if (bitIndex < 0) {
            throw new IndexOutOfBoundsException(name + " < 0: " + bitIndex);
        }
        return bitIndex >> 5;
    }

    private static void checkRange(int from, int to) {
        wordIndex(from, "fromIndex");
        wordIndex(to, "toIndex");
        if (from > to) {
            throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
        }
    }

    private int setBitAfter(int bit) {
        return bit == Integer.MAX_VALUE ? -1 : nextSetBit(bit + 1);
    }

    private int usedLongs() {
        return (used + 1) >> 1;
    }

    private void trim() {
        words = ArrayCopies.resize(words, words.length, 2 * usedLongs());
    }

    private void extendTo(int index) {
        used = index + 1;
        if (used > words.length) {
            words = ArrayCopies.resize(words, words.length, 2 * Math.max(words.length, usedLongs()));
            keepsSize = false;
        }
    }

    private void dropZeros() {
        while (used > 0 && words[used - 1] == 0) {
            used--;
        }
    }

    private void changeRange(int from, int to, IntBinaryOperator change) {
        if (from >= to) {
            return;
        }
        int first = from >> 5;
        int last = (to - 1) >> 5;
        if (last >= used) {
            extendTo(last);
        }
        for (int i = first; i <= last; i++) {
            int mask = i == first ? -1 << from : -1;
            words[i] = change.applyAsInt(words[i], i == last ? mask & (-1 >>> -to) : mask);
        }
        dropZeros();
    }

    private void combine(BitSet other, int count, IntBinaryOperator operator) {
        int theirCount = other.used;
        if (count > used) {
            extendTo(count - 1);
        }
        for (int i = 0; i < count; i++) {
            words[i] = operator.applyAsInt(words[i], i < theirCount ? other.words[i] : 0);
        }
        dropZeros();
    }

    /** The first bit from a position that differs from those of {@code blank}, within the used words; else -1. */
    private int scanUp(int from, int blank) {
        int first = wordIndex(from, "fromIndex");
        for (int i = first; i < used; i++) {
            if (words[i] != blank) {
                int found = (words[i] ^ blank) & (i == first ? -1 << from : -1);
                if (found != 0) {
                    return 32 * i + Integer.numberOfTrailingZeros(found);
                }
            }
        }
        return -1;
    }

    private int scanDown(int from, int blank) {
        if (from < -1) {
            throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        }
        int mask = -1 >>> ~from;
        for (int i = from >> 5; i >= 0; i--) {
            int found = (words[i] ^ blank) & mask;
            if (found != 0) {
                return 32 * i + 31 - Integer.numberOfLeadingZeros(found);
            }
            mask = -1;
        }
        return -1;
    }
}
