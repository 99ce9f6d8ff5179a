package java.lang;

/** A source of characters. It is only a {@code Reader} or a {@code CharBuffer}, so its one method is left out. */
public interface Readable {
}
