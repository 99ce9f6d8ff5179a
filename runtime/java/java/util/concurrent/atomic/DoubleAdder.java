package java.util.concurrent.atomic;

import java.io.Serializable;

/** A running sum of {@code double} values. */
public class DoubleAdder extends Number implements Serializable {
    private double value;

    public DoubleAdder() {
    }

    public void add(double addend) {
        value += addend;
    }

    public double sum() {
        return value;
    }

    public void reset() {
        value = 0;
    }

    public double sumThenReset() {
        double sum = value;
        value = 0;
        return sum;
    }

    @Override
    public int intValue() {
        return (int) sum();
    }

    @Override
    public long longValue() {
        return (long) sum();
    }

    @Override
    public float floatValue() {
        return (float) sum();
    }

    @Override
    public double doubleValue() {
        return sum();
    }

    @Override
    public String toString() {
        return Double.toString(value);
    }
}
