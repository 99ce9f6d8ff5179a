package java.util.function;

/** A function from one value to a {@code long}. */
@FunctionalInterface
public interface ToLongFunction<T> {
    long applyAsLong(T value);
}
