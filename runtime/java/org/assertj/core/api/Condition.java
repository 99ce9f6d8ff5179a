package org.assertj.core.api;

import java.util.function.Predicate;

public class Condition<T> {
    private final Predicate<T> predicate;
    private String description;

    public Condition() {
        this(null, null);
    }

    public Condition(String description) {
        this(null, description);
    }

    public Condition(Predicate<T> predicate, String format, Object... arguments) {
        this.predicate = predicate;
        this.description = AbstractAssert.formatted(format, arguments);
    }

    public Condition<T> as(String format, Object... arguments) {
        description = AbstractAssert.formatted(format, arguments);
        return this;
    }

    public boolean matches(T value) {
        if (predicate == null) {
            throw new IllegalStateException("A Condition needs a predicate, or a subclass that overrides matches");
        }
        return predicate.test(value);
    }

    @Override
    public String toString() {
        return description != null ? description : getClass().getSimpleName();
    }
}
