package org.assertj.core.api;

import java.util.OptionalDouble;
import org.assertj.core.data.Offset;

public class OptionalDoubleAssert extends AbstractOptionalAssert<OptionalDoubleAssert, OptionalDouble> {
    public OptionalDoubleAssert(OptionalDouble actual) {
        super(actual);
    }

    Object content() {
        return subject().isPresent() ? actual.getAsDouble() : null;
    }

    public OptionalDoubleAssert hasValue(double expected) {
        return checkValue(expected);
    }

    public OptionalDoubleAssert hasValueCloseTo(Double expected, Offset<Double> offset) {
        if (content() == null) {
            return isPresent();
        }
        derived(new DoubleAssert(actual.getAsDouble())).isCloseTo(expected, offset);
        return this;
    }
}
