package java.util.concurrent.atomic;

import java.io.Serializable;

/** A running sum of {@code long} values. */
public class LongAdder extends Number implements Serializable {
    private long value;

    public LongAdder() {
    }

    public void add(long addend) {
        value += addend;
    }

    public void increment() {
        add(1);
    }

    public void decrement() {
        add(-1);
    }

    public long sum() {
        return value;
    }

    public void reset() {
        value = 0;
    }

    public long sumThenReset() {
        long sum = value;
        value = 0;
        return sum;
    }

    @Override
    public int intValue() {
        return (int) sum();
    }

    @Override
    public long longValue() {
        return sum();
    }

    @Override
    public float floatValue() {
        return sum();
    }

    @Override
    public double doubleValue() {
        return sum();
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
