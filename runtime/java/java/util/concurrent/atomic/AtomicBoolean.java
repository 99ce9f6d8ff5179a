package java.util.concurrent.atomic;

import java.io.Serializable;

/** A mutable {@code boolean}. With one thread, every operation is atomic. */
public class AtomicBoolean implements Serializable {
    private boolean value;

    public AtomicBoolean() {
    }

    public AtomicBoolean(boolean initial) {
        value = initial;
    }

    public final boolean get() {
        return value;
    }

    public final void set(boolean next) {
        value = next;
    }

    public final boolean getAndSet(boolean next) {
        boolean previous = value;
        value = next;
        return previous;
    }

    public final boolean compareAndExchange(boolean expected, boolean next) {
        return value == expected ? getAndSet(next) : value;
    }

    public final boolean compareAndSet(boolean expected, boolean next) {
        return compareAndExchange(expected, next) == expected;
    }

    public final boolean getPlain() {
        return value;
    }

    public final boolean getOpaque() {
        return value;
    }

    public final boolean getAcquire() {
        return value;
    }

    public final void lazySet(boolean next) {
        value = next;
    }

    public final void setPlain(boolean next) {
        value = next;
    }

    public final void setOpaque(boolean next) {
        value = next;
    }

    public final void setRelease(boolean next) {
        value = next;
    }

    public final boolean compareAndExchangeAcquire(boolean expected, boolean next) {
        return compareAndExchange(expected, next);
    }

    public final boolean compareAndExchangeRelease(boolean expected, boolean next) {
        return compareAndExchange(expected, next);
    }

    public boolean weakCompareAndSet(boolean expected, boolean next) {
        return compareAndSet(expected, next);
    }

    public boolean weakCompareAndSetPlain(boolean expected, boolean next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetVolatile(boolean expected, boolean next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetAcquire(boolean expected, boolean next) {
        return compareAndSet(expected, next);
    }

    public final boolean weakCompareAndSetRelease(boolean expected, boolean next) {
        return compareAndSet(expected, next);
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
