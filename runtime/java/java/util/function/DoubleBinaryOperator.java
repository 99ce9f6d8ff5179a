package java.util.function;

/** A function that combines two {@code double} values. */
@FunctionalInterface
public interface DoubleBinaryOperator {
    double applyAsDouble(double left, double right);
}
