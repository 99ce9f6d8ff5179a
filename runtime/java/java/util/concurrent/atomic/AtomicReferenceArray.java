package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** An array of reference values. With one thread, every operation is atomic. */
public class AtomicReferenceArray<E> implements Serializable {
    private final E[] values;

    public AtomicReferenceArray(int length) {
        values = (E[]) new Object[length];
    }

    public AtomicReferenceArray(E[] initial) {
        this(initial.length);
        System.arraycopy(initial, 0, values, 0, initial.length);
    }

    public final int length() {
        return values.length;
    }

    public final E get(int index) {
        return values[index];
    }

    public final void set(int index, E next) {
        values[index] = next;
    }

    public final E getAndSet(int index, E next) {
        E previous = values[index];
        values[index] = next;
        return previous;
    }

    public final E compareAndExchange(int index, E expected, E next) {
        return values[index] == expected ? getAndSet(index, next) : values[index];
    }

    public final boolean compareAndSet(int index, E expected, E next) {
        return compareAndExchange(index, expected, next) == expected;
    }

    public final E getAndUpdate(int index, UnaryOperator<E> update) {
        return getAndSet(index, update.apply(values[index]));
    }

    public final E updateAndGet(int index, UnaryOperator<E> update) {
        return values[index] = update.apply(values[index]);
    }

    public final E getAndAccumulate(int index, E operand, BinaryOperator<E> accumulator) {
        return getAndSet(index, accumulator.apply(values[index], operand));
    }

    public final E accumulateAndGet(int index, E operand, BinaryOperator<E> accumulator) {
        return values[index] = accumulator.apply(values[index], operand);
    }

    public final E getPlain(int index) {
        return values[index];
    }

    public final E getOpaque(int index) {
        return values[index];
    }

    public final E getAcquire(int index) {
        return values[index];
    }

    public final void lazySet(int index, E next) {
        values[index] = next;
    }

    public final void setPlain(int index, E next) {
        values[index] = next;
    }

    public final void setOpaque(int index, E next) {
        values[index] = next;
    }

    public final void setRelease(int index, E next) {
        values[index] = next;
    }

    public final E compareAndExchangeAcquire(int index, E expected, E next) {
        return compareAndExchange(index, expected, next);
    }

    public final E compareAndExchangeRelease(int index, E expected, E next) {
        return compareAndExchange(index, expected, next);
    }

    public final boolean weakCompareAndSet(int index, E expected, E next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetPlain(int index, E expected, E next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetVolatile(int index, E expected, E next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetAcquire(int index, E expected, E next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetRelease(int index, E expected, E next) {
        return compareAndSet(index, expected, next);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
