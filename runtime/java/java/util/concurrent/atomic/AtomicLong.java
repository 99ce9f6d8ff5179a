package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A mutable {@code long}. With one thread, every operation is atomic. */
public class AtomicLong extends Number implements Serializable {
    private long value;

    public AtomicLong() {
    }

    public AtomicLong(long initial) {
        value = initial;
    }

    public final long get() {
        return value;
    }

    public final void set(long next) {
        value = next;
    }

    public final long getAndSet(long next) {
        long previous = value;
        value = next;
        return previous;
    }

    public final long compareAndExchange(long expected, long next) {
        return value == expected ? getAndSet(next) : value;
    }

    public final boolean compareAndSet(long expected, long next) {
        return compareAndExchange(expected, next) == expected;
    }

    public final long getAndIncrement() {
        return value++;
    }

    public final long getAndDecrement() {
        return value--;
    }

    public final long getAndAdd(long delta) {
        return getAndSet(value + delta);
    }

    public final long incrementAndGet() {
        return ++value;
    }

    public final long decrementAndGet() {
        return --value;
    }

    public final long addAndGet(long delta) {
        return value += delta;
    }

    public final long getAndUpdate(LongUnaryOperator update) {
        return getAndSet(update.applyAsLong(value));
    }

    public final long updateAndGet(LongUnaryOperator update) {
        return value = update.applyAsLong(value);
    }

    public final long getAndAccumulate(long operand, LongBinaryOperator accumulator) {
        return getAndSet(accumulator.applyAsLong(value, operand));
    }

    public final long accumulateAndGet(long operand, LongBinaryOperator accumulator) {
        return value = accumulator.applyAsLong(value, operand);
    }

    public final long getPlain() {
        return value;
    }

    public final long getOpaque() {
        return value;
    }

    public final long getAcquire() {
        return value;
    }

    public final void lazySet(long next) {
        value = next;
    }

    public final void setPlain(long next) {
        value = next;
    }

    public final void setOpaque(long next) {
        value = next;
    }

    public final void setRelease(long next) {
        value = next;
    }

    public final long compareAndExchangeAcquire(long expected, long next) {
        return compareAndExchange(expected, next);
    }

    public final long compareAndExchangeRelease(long expected, long next) {
        return compareAndExchange(expected, next);
    }

    public final boolean weakCompareAndSet(long expected, long next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetPlain(long expected, long next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetVolatile(long expected, long next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetAcquire(long expected, long next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetRelease(long expected, long next) {
        return compareAndSet(expected, next);
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
