package org.assertj.core.api;

import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

public abstract class AbstractNumberAssert<S extends AbstractNumberAssert<S, N>,
        N extends Number & Comparable<N>> extends AbstractComparableAssert<S, N> {
    AbstractNumberAssert(N actual) {
        super(actual);
    }

    abstract N valueOf(int value);

    abstract N distance(N a, N b);

    public S isZero() {
        return isEqualByComparingTo(valueOf(0));
    }

    public S isNotZero() {
        return isNotEqualByComparingTo(valueOf(0));
    }

    public S isOne() {
        return isEqualByComparingTo(valueOf(1));
    }

    public S isPositive() {
        return isGreaterThan(valueOf(0));
    }

    public S isNegative() {
        return isLessThan(valueOf(0));
    }

    public S isNotPositive() {
        return isLessThanOrEqualTo(valueOf(0));
    }

    public S isNotNegative() {
        return isGreaterThanOrEqualTo(valueOf(0));
    }

    public S isCloseTo(N expected, Offset<N> offset) {
        return expectCloseness(true, expected, offset);
    }

    public S isNotCloseTo(N other, Offset<N> offset) {
        return expectCloseness(false, other, offset);
    }

    public S isCloseTo(N expected, Percentage percentage) {
        return expectCloseness(true, expected, percentage);
    }

    public S isNotCloseTo(N other, Percentage percentage) {
        return expectCloseness(false, other, percentage);
    }

    private S expectCloseness(boolean isWanted, N other, Offset<N> offset) {
        N distance = distance(subject(), other);
        boolean isClose = actual.equals(other) || distance.compareTo(offset.value) < (offset.strict ? 0 : 1);
        return expect(isClose == isWanted, closeness(isWanted, "<%s>", isWanted != offset.strict), actual, other,
                offset.value, distance, offset.value);
    }

    private S expectCloseness(boolean isWanted, N other, Percentage percentage) {
        double distance = distance(subject(), other).doubleValue();
        boolean isClose = actual.equals(other) || distance <= Math.abs(percentage.value * other.doubleValue() / 100);
        return expect(isClose == isWanted, closeness(isWanted, "%s", isWanted), actual, other, percentage,
                verbatim(distance / other.doubleValue() * 100 + "%"), percentage);
    }

    private static String closeness(boolean isWanted, String amount, boolean isLimitValid) {
        return "\nExpecting:\n  <%s>\n" + (isWanted ? "" : "not ") + "to be close to:\n  <%s>\nby less than " + amount
                + " but difference was " + amount + ".\n(a difference of exactly " + amount + " being considered "
                + (isLimitValid ? "valid)" : "invalid)");
    }
}
