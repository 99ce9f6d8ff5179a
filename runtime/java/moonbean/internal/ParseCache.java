package moonbean.internal;

/** Remembers what recent formats or patterns were parsed into. It starts afresh when it is full. */
public final class ParseCache<T> {
    private static final int CAPACITY = 128;

    private Object texts = Raw.newTable();
    private Object results = Raw.newTable();
    private int size;

    /** Null for a text that is not known. */
    public T get(String text) {
        return text.equals(Raw.<String>get(texts, text)) ? Raw.<T>get(results, text) : null;
    }

    public void put(String text, T result) {
        if (++size > CAPACITY) {
            texts = Raw.newTable();
            results = Raw.newTable();
            size = 1;
        }
        Raw.set(texts, text, text);
        Raw.set(results, text, result);
    }
}
