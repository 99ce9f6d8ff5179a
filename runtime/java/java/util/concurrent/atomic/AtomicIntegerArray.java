package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** An array of {@code int} values. With one thread, every operation is atomic. */
public class AtomicIntegerArray implements Serializable {
    private final int[] values;

    public AtomicIntegerArray(int length) {
        values = new int[length];
    }

    public AtomicIntegerArray(int[] initial) {
        this(initial.length);
        System.arraycopy(initial, 0, values, 0, initial.length);
    }

    public final int length() {
        return values.length;
    }

    public final int get(int index) {
        return values[index];
    }

    public final void set(int index, int next) {
        values[index] = next;
    }

    public final int getAndSet(int index, int next) {
        int previous = values[index];
        values[index] = next;
        return previous;
    }

    public final int compareAndExchange(int index, int expected, int next) {
        return values[index] == expected ? getAndSet(index, next) : values[index];
    }

    public final boolean compareAndSet(int index, int expected, int next) {
        return compareAndExchange(index, expected, next) == expected;
    }

    public final int getAndIncrement(int index) {
        return values[index]++;
    }

    public final int getAndDecrement(int index) {
        return values[index]--;
    }

    public final int getAndAdd(int index, int delta) {
        return getAndSet(index, values[index] + delta);
    }

    public final int incrementAndGet(int index) {
        return ++values[index];
    }

    public final int decrementAndGet(int index) {
        return --values[index];
    }

    public final int addAndGet(int index, int delta) {
        return values[index] += delta;
    }

    public final int getAndUpdate(int index, IntUnaryOperator update) {
        return getAndSet(index, update.applyAsInt(values[index]));
    }

    public final int updateAndGet(int index, IntUnaryOperator update) {
        return values[index] = update.applyAsInt(values[index]);
    }

    public final int getAndAccumulate(int index, int operand, IntBinaryOperator accumulator) {
        return getAndSet(index, accumulator.applyAsInt(values[index], operand));
    }

    public final int accumulateAndGet(int index, int operand, IntBinaryOperator accumulator) {
        return values[index] = accumulator.applyAsInt(values[index], operand);
    }

    public final int getPlain(int index) {
        return values[index];
    }

    public final int getOpaque(int index) {
        return values[index];
    }

    public final int getAcquire(int index) {
        return values[index];
    }

    public final void lazySet(int index, int next) {
        values[index] = next;
    }

    public final void setPlain(int index, int next) {
        values[index] = next;
    }

    public final void setOpaque(int index, int next) {
        values[index] = next;
    }

    public final void setRelease(int index, int next) {
        values[index] = next;
    }

    public final int compareAndExchangeAcquire(int index, int expected, int next) {
        return compareAndExchange(index, expected, next);
    }

    public final int compareAndExchangeRelease(int index, int expected, int next) {
        return compareAndExchange(index, expected, next);
    }

    public final boolean weakCompareAndSet(int index, int expected, int next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetPlain(int index, int expected, int next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetVolatile(int index, int expected, int next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetAcquire(int index, int expected, int next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetRelease(int index, int expected, int next) {
        return compareAndSet(index, expected, next);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
