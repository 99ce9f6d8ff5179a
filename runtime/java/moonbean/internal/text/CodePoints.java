package moonbean.internal.text;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import moonbean.internal.OutOfLine;

/** What works alike for every kind of {@code CharSequence}. */
public final class CodePoints {
    private CodePoints() {
    }

    /** A user's sequence is read by {@code charAt}, because it need not have a {@code toString} of its own. */
    public static String contentOf(CharSequence text) {
        if (text == null || text instanceof String || text instanceof StringBuilder) {
            return String.valueOf(text);
        }
        return contentOf(text, 0, text.length());
    }

    /** The same, where null is refused. */
    public static String requireContent(CharSequence text) {
        return text instanceof StringBuffer ? text.toString() : contentOf(Objects.requireNonNull(text));
    }

    public static String contentOf(CharSequence text, int from, int to) {
        if (text instanceof String string && from >= 0 && from <= to && to <= string.length()) {
            return string.substring(from, to);
        }
        return copyOf(text, from, to);
    }

    @OutOfLine
    private static String copyOf(CharSequence text, int from, int to) {
        CharSequence source = text == null ? "null" : text;
        Objects.checkFromToIndex(from, to, source.length());
        char[] chars = new char[to - from];
        for (int index = from; index < to; index++) {
            chars[index - from] = source.charAt(index);
        }
        return String.valueOf(chars);
    }

    public static int lastIndexOf(CharSequence text, String sought, int from) {
        char[] wanted = sought.toCharArray();
        for (int start = Math.min(from, text.length() - wanted.length); start >= 0; start--) {
            int matched = 0;
            while (matched < wanted.length && text.charAt(start + matched) == wanted[matched]) {
                matched++;
            }
            if (matched == wanted.length) {
                return start;
            }
        }
        return -1;
    }

    public static IntStream stream(CharSequence text, boolean joinsPairs) {
        return StreamSupport.intStream(new Cursor(text, joinsPairs), false);
    }

    private static final class Cursor implements Spliterator.OfInt {
        private final CharSequence text;
        private final boolean joinsPairs;
        private int index;

        Cursor(CharSequence text, boolean joinsPairs) {
            this.text = text;
            this.joinsPairs = joinsPairs;
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            if (index >= text.length()) {
                return false;
            }
            int next = joinsPairs ? Character.codePointAt(text, index) : text.charAt(index);
            index += Character.charCount(next);
            action.accept(next);
            return true;
        }

        @Override
        public Spliterator.OfInt trySplit() {
            return null;
        }

        @Override
        public long estimateSize() {
            return text.length() - index;
        }

        @Override
        public int characteristics() {
            return joinsPairs ? ORDERED : ORDERED | SIZED | SUBSIZED;
        }
    }
}
