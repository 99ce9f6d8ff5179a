package java.lang;

/** A source of characters. Its one method takes a {@code CharBuffer}, which the library lacks. */
public interface Readable {
}
