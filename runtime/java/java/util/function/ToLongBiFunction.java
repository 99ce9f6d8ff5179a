package java.util.function;

/** A function from two values to a {@code long}. */
@FunctionalInterface
public interface ToLongBiFunction<T, U> {
    long applyAsLong(T first, U second);
}
