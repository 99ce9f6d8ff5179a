package java.util.function;

/** A function from two values to an {@code int}. */
@FunctionalInterface
public interface ToIntBiFunction<T, U> {
    int applyAsInt(T first, U second);
}
