package org.assertj.core.api;

public abstract class AbstractComparableAssert<S extends AbstractComparableAssert<S, A>,
        A> extends AbstractObjectAssert<S, A> {
    AbstractComparableAssert(A actual) {
        super(actual);
    }

    public S isEqualByComparingTo(A other) {
        return expectEqual(compareWith(other) == 0, other);
    }

    public S isNotEqualByComparingTo(A other) {
        return expectDifferent(compareWith(other) != 0, other);
    }

    public S isLessThan(A other) {
        return expectOrder(compareWith(other) < 0, "less than", other);
    }

    public S isLessThanOrEqualTo(A other) {
        return expectOrder(compareWith(other) <= 0, "less than or equal to", other);
    }

    public S isGreaterThan(A other) {
        return expectOrder(compareWith(other) > 0, "greater than", other);
    }

    public S isGreaterThanOrEqualTo(A other) {
        return expectOrder(compareWith(other) >= 0, "greater than or equal to", other);
    }

    private S expectOrder(boolean holds, String relation, A other) {
        return expect(holds, "\nExpecting:\n <%s>\nto be " + relation + ":\n <%s> ", actual, other);
    }

    public S isBetween(A start, A end) {
        checkEnds(start, end);
        return expect(compareWith(start) >= 0 && compareWith(end) <= 0,
                "\nExpecting:\n <%s>\nto be between:\n [%s, %s]", actual, start, end);
    }

    public S isStrictlyBetween(A start, A end) {
        checkEnds(start, end);
        return expect(compareWith(start) > 0 && compareWith(end) < 0, "\nExpecting:\n <%s>\nto be between:\n ]%s, %s[",
                actual, start, end);
    }

    @SuppressWarnings("unchecked")
    private void checkEnds(A start, A end) {
        if (((Comparable<A>) start).compareTo(end) > 0) {
            throw new IllegalArgumentException("The end value <" + end + "> must not be less than the start value <"
                    + start + ">!");
        }
    }
}
