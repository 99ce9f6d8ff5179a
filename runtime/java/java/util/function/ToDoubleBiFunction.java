package java.util.function;

/** A function from two values to a {@code double}. */
@FunctionalInterface
public interface ToDoubleBiFunction<T, U> {
    double applyAsDouble(T first, U second);
}
