package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A mutable reference. With one thread, every operation is atomic. */
public class AtomicReference<V> implements Serializable {
    private V value;

    public AtomicReference() {
    }

    public AtomicReference(V initial) {
        value = initial;
    }

    public final V get() {
        return value;
    }

    public final void set(V next) {
        value = next;
    }

    public final V getAndSet(V next) {
        V previous = value;
        value = next;
        return previous;
    }

    public final V compareAndExchange(V expected, V next) {
        return value == expected ? getAndSet(next) : value;
    }

    public final boolean compareAndSet(V expected, V next) {
        return compareAndExchange(expected, next) == expected;
    }

    public final V getAndUpdate(UnaryOperator<V> update) {
        return getAndSet(update.apply(value));
    }

    public final V updateAndGet(UnaryOperator<V> update) {
        return value = update.apply(value);
    }

    public final V getAndAccumulate(V operand, BinaryOperator<V> accumulator) {
        return getAndSet(accumulator.apply(value, operand));
    }

    public final V accumulateAndGet(V operand, BinaryOperator<V> accumulator) {
        return value = accumulator.apply(value, operand);
    }

    public final V getPlain() {
        return value;
    }

    public final V getOpaque() {
        return value;
    }

    public final V getAcquire() {
        return value;
    }

    public final void lazySet(V next) {
        value = next;
    }

    public final void setPlain(V next) {
        value = next;
    }

    public final void setOpaque(V next) {
        value = next;
    }

    public final void setRelease(V next) {
        value = next;
    }

    public final V compareAndExchangeAcquire(V expected, V next) {
        return compareAndExchange(expected, next);
    }

    public final V compareAndExchangeRelease(V expected, V next) {
        return compareAndExchange(expected, next);
    }

    public final boolean weakCompareAndSet(V expected, V next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetPlain(V expected, V next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetVolatile(V expected, V next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetAcquire(V expected, V next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetRelease(V expected, V next) {
        return compareAndSet(expected, next);
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
