package moonbean.internal;

import java.util.function.DoubleConsumer;

/** Kahan summation, which gives the JVM's sums of doubles bit for bit. */
public final class CompensatedSum implements DoubleConsumer {
    /** How many values were accepted. */
    public double count;
    private double sum;
    private double excess;

    /** Compensation turns an infinite sum into NaN, so the plain sum is kept too. */
    private double plain;

    @Override
    public void accept(double value) {
        count++;
        plain += value;
        compensate(value);
    }

    private void compensate(double value) {
        double corrected = value - excess;
        double grown = sum + corrected;
        excess = (grown - sum) - corrected;
        sum = grown;
    }

    public CompensatedSum merge(CompensatedSum other) {
        count += other.count;
        plain += other.plain;
        compensate(other.sum);
        compensate(-other.excess);
        return this;
    }

    public double total() {
        double total = sum - excess;
        return Double.isNaN(total) && Double.isInfinite(plain) ? plain : total;
    }
}
