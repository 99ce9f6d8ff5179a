package java.util;

import java.io.IOException;
import java.io.Reader;

/** What a scanner has read, and how to find tokens and lines in it without the regular expression engine. */
final class ScannerInput {
    private static final int CHUNK = 1024;

    String text;
    int position;

    /** The token that was found last. */
    int tokenStart;
    int tokenEnd;

    boolean ended;
    IOException failure;
    private final Reader source;
    private char[] chunk;

    ScannerInput(String text) {
        this.text = Objects.requireNonNull(text);
        source = null;
        ended = true;
    }

    ScannerInput(Reader source) {
        this.source = source;
        text = "";
    }

    /** Forgets what is long consumed. It moves every index, so it comes before an operation and never inside one. */
    void compact() {
        if (!ended && position > CHUNK) {
            text = text.substring(position);
            position = 0;
        }
    }

    /** Reads once, which waits for no more than the source has to. False if it had ended before. */
    boolean fill() {
        if (ended) {
            return false;
        }
        text += read();
        return true;
    }

    void fillAll() {
        StringBuilder all = new StringBuilder(text);
        while (!ended) {
            all.append(read());
        }
        text = all.toString();
    }

    private String read() {
        if (chunk == null) {
            chunk = new char[CHUNK];
        }
        int count = -1;
        try {
            count = source.read(chunk, 0, CHUNK);
        } catch (IOException e) {
            failure = e;
        }
        ended = count < 0;
        return ended ? "" : new String(chunk, 0, count);
    }

    boolean has(int index) {
        while (index >= text.length()) {
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    /** Sets the bounds of the next token between white space, and tells whether there is one. */
    boolean findWord() {
        tokenStart = skipWhile(position, true);
        tokenEnd = skipWhile(tokenStart, false);
        return tokenEnd > tokenStart;
    }

    private int skipWhile(int from, boolean space) {
        int index = from;
        while (has(index) && Character.isWhitespace(text.charAt(index)) == space) {
            index++;
        }
        return index;
    }

    int lineEnd() {
        int index = position;
        for (; has(index); index++) {
            char c = text.charAt(index);
            if (c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) {
                break;
            }
        }
        return index;
    }

    int afterLineBreak(int end) {
        if (!has(end)) {
            return end;
        }
        return text.charAt(end) == '\r' && has(end + 1) && text.charAt(end + 1) == '\n' ? end + 2 : end + 1;
    }

    void close() {
        ended = true;
        try {
            if (source != null) {
                source.close();
            }
        } catch (IOException e) {
            failure = e;
        }
    }
}
