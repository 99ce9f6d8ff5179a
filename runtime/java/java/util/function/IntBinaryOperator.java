package java.util.function;

/** A function that combines two {@code int} values. */
@FunctionalInterface
public interface IntBinaryOperator {
    int applyAsInt(int left, int right);
}
