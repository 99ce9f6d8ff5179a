package java.util;

public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final boolean returnsDelimiters;
    private String delimiters;
    private int position;

    public StringTokenizer(String text, String delimiters, boolean returnsDelimiters) {
        this.text = Objects.requireNonNull(text);
        this.delimiters = delimiters;
        this.returnsDelimiters = returnsDelimiters;
    }

    public StringTokenizer(String text, String delimiters) {
        this(text, delimiters, false);
    }

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f", false);
    }

    /** The end of the stretch from an index in which every character is a delimiter, or none is. */
    private int skip(int from, boolean overDelimiters) {
        int index = from;
        int length = text.length();
        while (index < length) {
            int c = text.codePointAt(index);
            if (isDelimiter(c) != overDelimiters) {
                break;
            }
            index += Character.charCount(c);
        }
        return index;
    }

    /** A lone surrogate does not match half of a pair. */
    private boolean isDelimiter(int c) {
        int index = 0;
        while (index < delimiters.length() && delimiters.codePointAt(index) != c) {
            index += Character.charCount(delimiters.codePointAt(index));
        }
        return index < delimiters.length();
    }

    private int tokenStart(int from) {
        Objects.requireNonNull(delimiters);
        return returnsDelimiters ? from : skip(from, true);
    }

    private int tokenEnd(int start) {
        int end = skip(start, false);
        return end > start ? end : start + Character.charCount(text.codePointAt(start));
    }

    public boolean hasMoreTokens() {
        return tokenStart(position) < text.length();
    }

    public String nextToken() {
        int start = tokenStart(position);
        position = start;
        if (start >= text.length()) {
            throw new NoSuchElementException();
        }
        position = tokenEnd(start);
        return text.substring(start, position);
    }

    public String nextToken(String delimiters) {
        this.delimiters = delimiters;
        return nextToken();
    }

    @Override
    public boolean hasMoreElements() {
        return hasMoreTokens();
    }

    @Override
    public Object nextElement() {
        return nextToken();
    }

    public int countTokens() {
        int count = 0;
        for (int start = tokenStart(position); start < text.length(); start = tokenStart(tokenEnd(start))) {
            count++;
        }
        return count;
    }
}
