package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A mutable {@code int}. With one thread, every operation is atomic. */
public class AtomicInteger extends Number implements Serializable {
    private int value;

    public AtomicInteger() {
    }

    public AtomicInteger(int initial) {
        value = initial;
    }

    public final int get() {
        return value;
    }

    public final void set(int next) {
        value = next;
    }

    public final int getAndSet(int next) {
        int previous = value;
        value = next;
        return previous;
    }

    public final int compareAndExchange(int expected, int next) {
        return value == expected ? getAndSet(next) : value;
    }

    public final boolean compareAndSet(int expected, int next) {
        return compareAndExchange(expected, next) == expected;
    }

    public final int getAndIncrement() {
        return value++;
    }

    public final int getAndDecrement() {
        return value--;
    }

    public final int getAndAdd(int delta) {
        return getAndSet(value + delta);
    }

    public final int incrementAndGet() {
        return ++value;
    }

    public final int decrementAndGet() {
        return --value;
    }

    public final int addAndGet(int delta) {
        return value += delta;
    }

    public final int getAndUpdate(IntUnaryOperator update) {
        return getAndSet(update.applyAsInt(value));
    }

    public final int updateAndGet(IntUnaryOperator update) {
        return value = update.applyAsInt(value);
    }

    public final int getAndAccumulate(int operand, IntBinaryOperator accumulator) {
        return getAndSet(accumulator.applyAsInt(value, operand));
    }

    public final int accumulateAndGet(int operand, IntBinaryOperator accumulator) {
        return value = accumulator.applyAsInt(value, operand);
    }

    public final int getPlain() {
        return value;
    }

    public final int getOpaque() {
        return value;
    }

    public final int getAcquire() {
        return value;
    }

    public final void lazySet(int next) {
        value = next;
    }

    public final void setPlain(int next) {
        value = next;
    }

    public final void setOpaque(int next) {
        value = next;
    }

    public final void setRelease(int next) {
        value = next;
    }

    public final int compareAndExchangeAcquire(int expected, int next) {
        return compareAndExchange(expected, next);
    }

    public final int compareAndExchangeRelease(int expected, int next) {
        return compareAndExchange(expected, next);
    }

    public final boolean weakCompareAndSet(int expected, int next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetPlain(int expected, int next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetVolatile(int expected, int next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetAcquire(int expected, int next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetRelease(int expected, int next) {
        return compareAndSet(expected, next);
    }

    @Override
    public int intValue() {
        return value;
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
