package java.security;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import moonbean.internal.Core;

/** A hash that pads its input and folds it into a state of words, one block at a time. */
abstract class BlockDigest extends MessageDigest implements Cloneable {
    private final int length;
    private final int[] initial;
    private final ByteOrder order;
    private int[] state;
    private ByteBuffer block;
    private long byteCount;

    BlockDigest(String algorithm, int length, int blockSize, ByteOrder order, int[] initial) {
        super(algorithm);
        this.length = length;
        this.initial = initial;
        this.order = order;
        state = initial.clone();
        block = ByteBuffer.allocate(blockSize).order(order);
    }

    abstract void compress(int[] state, ByteBuffer block);

    protected int engineGetDigestLength() {
        return length;
    }

    protected void engineUpdate(byte input) {
        byteCount++;
        add(input);
    }

    protected void engineUpdate(byte[] input, int offset, int count) {
        for (int index = offset; index < offset + count; index++) {
            add(input[index]);
        }
        byteCount += count;
    }

    private void add(byte input) {
        if (!block.put(input).hasRemaining()) {
            compress(state, block.flip());
            block.clear();
        }
    }

    protected byte[] engineDigest() {
        // The padding is one set bit, then zeros, then the length in bits in the last eighth of a block.
        add((byte) 0x80);
        while (block.remaining() != block.capacity() / 8) {
            add((byte) 0);
        }
        while (block.remaining() > 8) {
            add((byte) 0);
        }
        compress(state, block.putLong(byteCount * 8).flip());
        block.clear();
        for (int word : state) {
            block.putInt(word);
        }
        byte[] digest = new byte[length];
        block.get(0, digest);
        engineReset();
        return digest;
    }

    protected void engineReset() {
        state = initial.clone();
        block.clear();
        byteCount = 0;
    }

    @Override
    public Object clone() {
        BlockDigest copy = Core.copyObject(this);
        copy.state = state.clone();
        copy.block = ByteBuffer.wrap(block.array().clone()).order(order).position(block.position());
        return copy;
    }
}
