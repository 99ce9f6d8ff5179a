package java.util.function;

/** A function from one value to a {@code double}. */
@FunctionalInterface
public interface ToDoubleFunction<T> {
    double applyAsDouble(T value);
}
