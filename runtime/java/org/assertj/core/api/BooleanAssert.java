package org.assertj.core.api;

public class BooleanAssert extends AbstractAssert<BooleanAssert, Boolean> {
    public BooleanAssert(Boolean actual) {
        super(actual);
    }

    public BooleanAssert isEqualTo(boolean other) {
        return isEqualTo((Object) other);
    }

    public BooleanAssert isNotEqualTo(boolean other) {
        return isNotEqualTo((Object) other);
    }

    public BooleanAssert isTrue() {
        return expectEqual(subject(), true);
    }

    public BooleanAssert isFalse() {
        return expectEqual(!subject(), false);
    }
}
