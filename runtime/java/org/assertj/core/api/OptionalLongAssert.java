package org.assertj.core.api;

import java.util.OptionalLong;

public class OptionalLongAssert extends AbstractOptionalAssert<OptionalLongAssert, OptionalLong> {
    public OptionalLongAssert(OptionalLong actual) {
        super(actual);
    }

    Object content() {
        return subject().isPresent() ? actual.getAsLong() : null;
    }

    public OptionalLongAssert hasValue(long expected) {
        return checkValue(expected);
    }
}
