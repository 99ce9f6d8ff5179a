package org.assertj.core.api;

public class StringAssert extends AbstractCharSequenceAssert<StringAssert, String> {
    public StringAssert(String actual) {
        super(actual);
    }

    public StringAssert isEqualTo(String format, Object... arguments) {
        return isEqualTo((Object) String.format(format, arguments));
    }

    public StringAssert isLessThan(String other) {
        derived(new GenericComparableAssert<>(actual)).isLessThan(other);
        return this;
    }

    public StringAssert isGreaterThan(String other) {
        derived(new GenericComparableAssert<>(actual)).isGreaterThan(other);
        return this;
    }
}
