package org.assertj.core.api;

import java.util.OptionalInt;

public class OptionalIntAssert extends AbstractOptionalAssert<OptionalIntAssert, OptionalInt> {
    public OptionalIntAssert(OptionalInt actual) {
        super(actual);
    }

    Object content() {
        return subject().isPresent() ? actual.getAsInt() : null;
    }

    public OptionalIntAssert hasValue(int expected) {
        return checkValue(expected);
    }
}
