package org.assertj.core.api;

import java.util.Map;

/** For text, maps, arrays and iterables. */
public abstract class AbstractSizedAssert<S extends AbstractSizedAssert<S, A>, A> extends AbstractAssert<S, A> {
    AbstractSizedAssert(A actual) {
        super(actual);
    }

    private int count() {
        return sizeOf(subject());
    }

    private static int sizeOf(Object value) {
        return value instanceof CharSequence text ? text.length() : value instanceof Map<?, ?> map ? map.size()
                : listOf(value).size();
    }

    public void isEmpty() {
        expect(count() == 0, "\nExpecting empty but was:<%s>", actual);
    }

    public void isNullOrEmpty() {
        expect(actual == null || count() == 0, "\nExpecting null or empty but was:<%s>", actual);
    }

    public S isNotEmpty() {
        return expect(count() > 0, "\nExpecting actual not to be empty");
    }

    public S hasSize(int expected) {
        return expect(count() == expected, "\nExpected size:<%s> but was:<%s> in:\n<%s>", expected, count(), actual);
    }

    public S hasSizeLessThan(int bound) {
        return expectSize(count() < bound, "less than", bound);
    }

    public S hasSizeLessThanOrEqualTo(int bound) {
        return expectSize(count() <= bound, "less than or equal to", bound);
    }

    public S hasSizeGreaterThan(int bound) {
        return expectSize(count() > bound, "greater than", bound);
    }

    public S hasSizeGreaterThanOrEqualTo(int bound) {
        return expectSize(count() >= bound, "greater than or equal to", bound);
    }

    private S expectSize(boolean holds, String relation, int bound) {
        return expect(holds, "\nExpecting size of:\n  <%s>\nto be " + relation + " %s but was %s", actual, bound,
                count());
    }

    public S hasSizeBetween(int least, int most) {
        return expect(count() >= least && count() <= most,
                "\nExpected size to be between: <%s> and <%s> but was:<%s> in:\n<%s>", least, most, count(), actual);
    }

    public S hasSameSizeAs(Object other) {
        return expect(count() == sizeOf(other), "\nActual and expected should have same size but actual size is:\n <%s>"
                + "\nwhile expected size is:\n <%s>\nActual was:\n %s\nExpected was:\n %s",
                count(), sizeOf(other), actual, other);
    }

    public IntegerAssert size() {
        return derived(new IntegerAssert(count()));
    }
}
