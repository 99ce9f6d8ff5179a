package java.util;

import java.util.function.DoubleConsumer;
import moonbean.internal.CompensatedSum;
import moonbean.internal.format.PlainFormat;

/** The count, sum, minimum and maximum of {@code double} values. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private long count;
    private final CompensatedSum sum = new CompensatedSum();
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {
    }

    public DoubleSummaryStatistics(long count, double min, double max, double sum) throws IllegalArgumentException {
        if (count < 0) {
            throw new IllegalArgumentException("Negative count value");
        }
        if (count > 0) {
            if (min > max) {
                throw new IllegalArgumentException("Minimum greater than maximum");
            }
            if (Double.isNaN(min) != Double.isNaN(max) || Double.isNaN(min) != Double.isNaN(sum)) {
                throw new IllegalArgumentException("Some, not all, of the minimum, maximum, or sum is NaN");
            }
            this.sum.accept(sum);
            this.count = count;
            this.min = min;
            this.max = max;
        }
    }

    @Override
    public void accept(double value) {
        count++;
        sum.accept(value);
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    public void combine(DoubleSummaryStatistics other) {
        count += other.count;
        sum.merge(other.sum);
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    public final long getCount() {
        return count;
    }

    public final double getSum() {
        return sum.total();
    }

    public final double getMin() {
        return min;
    }

    public final double getMax() {
        return max;
    }

    public final double getAverage() {
        return count > 0 ? getSum() / count : 0.0;
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + "{count=" + count + ", sum=" + PlainFormat.fixed(getSum(), 6)
                + ", min=" + PlainFormat.fixed(min, 6) + ", average=" + PlainFormat.fixed(getAverage(), 6)
                + ", max=" + PlainFormat.fixed(max, 6) + "}";
    }
}
