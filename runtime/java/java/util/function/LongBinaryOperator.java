package java.util.function;

/** A function that combines two {@code long} values. */
@FunctionalInterface
public interface LongBinaryOperator {
    long applyAsLong(long left, long right);
}
