package java.util;

/** Thrown when an empty {@link Stack} is asked for its top. */
public class EmptyStackException extends RuntimeException {
    public EmptyStackException() {
    }
}
