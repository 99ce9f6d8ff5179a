package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** An array of {@code long} values. With one thread, every operation is atomic. */
public class AtomicLongArray implements Serializable {
    private final long[] values;

    public AtomicLongArray(int length) {
        values = new long[length];
    }

    public AtomicLongArray(long[] initial) {
        this(initial.length);
        System.arraycopy(initial, 0, values, 0, initial.length);
    }

    public final int length() {
        return values.length;
    }

    public final long get(int index) {
        return values[index];
    }

    public final void set(int index, long next) {
        values[index] = next;
    }

    public final long getAndSet(int index, long next) {
        long previous = values[index];
        values[index] = next;
        return previous;
    }

    public final long compareAndExchange(int index, long expected, long next) {
        return values[index] == expected ? getAndSet(index, next) : values[index];
    }

    public final boolean compareAndSet(int index, long expected, long next) {
        return compareAndExchange(index, expected, next) == expected;
    }

    public final long getAndIncrement(int index) {
        return values[index]++;
    }

    public final long getAndDecrement(int index) {
        return values[index]--;
    }

    public final long getAndAdd(int index, long delta) {
        return getAndSet(index, values[index] + delta);
    }

    public final long incrementAndGet(int index) {
        return ++values[index];
    }

    public final long decrementAndGet(int index) {
        return --values[index];
    }

    public long addAndGet(int index, long delta) {
        return values[index] += delta;
    }

    public final long getAndUpdate(int index, LongUnaryOperator update) {
        return getAndSet(index, update.applyAsLong(values[index]));
    }

    public final long updateAndGet(int index, LongUnaryOperator update) {
        return values[index] = update.applyAsLong(values[index]);
    }

    public final long getAndAccumulate(int index, long operand, LongBinaryOperator accumulator) {
        return getAndSet(index, accumulator.applyAsLong(values[index], operand));
    }

    public final long accumulateAndGet(int index, long operand, LongBinaryOperator accumulator) {
        return values[index] = accumulator.applyAsLong(values[index], operand);
    }

    public final long getPlain(int index) {
        return values[index];
    }

    public final long getOpaque(int index) {
        return values[index];
    }

    public final long getAcquire(int index) {
        return values[index];
    }

    public final void lazySet(int index, long next) {
        values[index] = next;
    }

    public final void setPlain(int index, long next) {
        values[index] = next;
    }

    public final void setOpaque(int index, long next) {
        values[index] = next;
    }

    public final void setRelease(int index, long next) {
        values[index] = next;
    }

    public final long compareAndExchangeAcquire(int index, long expected, long next) {
        return compareAndExchange(index, expected, next);
    }

    public final long compareAndExchangeRelease(int index, long expected, long next) {
        return compareAndExchange(index, expected, next);
    }

    public final boolean weakCompareAndSet(int index, long expected, long next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetPlain(int index, long expected, long next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetVolatile(int index, long expected, long next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetAcquire(int index, long expected, long next) {
        return compareAndSet(index, expected, next);
    }

    public final boolean weakCompareAndSetRelease(int index, long expected, long next) {
        return compareAndSet(index, expected, next);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
