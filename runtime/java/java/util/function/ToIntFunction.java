package java.util.function;

/** A function from one value to an {@code int}. */
@FunctionalInterface
public interface ToIntFunction<T> {
    int applyAsInt(T value);
}
