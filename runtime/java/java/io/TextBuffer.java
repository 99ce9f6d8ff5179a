package java.io;

import java.util.Objects;

/** Text that a writer holds back until there is enough of it. */
final class TextBuffer {
    private final int size;
    private final StringBuilder text = new StringBuilder();
    private int length;
    private boolean closed;

    TextBuffer(int size) {
        this.size = size;
    }

    static String slice(char[] chars, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, chars.length);
        return String.valueOf(chars, offset, count);
    }

    /** Returns whether the buffer is now full. */
    boolean add(String more, int count) throws IOException {
        IoChecks.open(!closed);
        text.append(more);
        length += count;
        return length >= size;
    }

    String take() throws IOException {
        IoChecks.open(!closed);
        String taken = text.toString();
        text.setLength(0);
        length = 0;
        return taken;
    }

    /** Returns what was left, or null when it was closed before. */
    String close() throws IOException {
        String rest = closed ? null : take();
        closed = true;
        return rest;
    }

    boolean isClosed() {
        return closed;
    }
}
