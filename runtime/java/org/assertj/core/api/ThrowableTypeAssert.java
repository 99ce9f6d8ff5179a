package org.assertj.core.api;

public class ThrowableTypeAssert<T extends Throwable> {
    private final Class<? extends T> type;
    private String description;

    public ThrowableTypeAssert(Class<? extends T> type) {
        this.type = type;
    }

    public ThrowableTypeAssert<T> as(String format, Object... arguments) {
        description = AbstractAssert.formatted(format, arguments);
        return this;
    }

    public ThrowableTypeAssert<T> describedAs(String format, Object... arguments) {
        return as(format, arguments);
    }

    public ThrowableAssertAlternative<T> isThrownBy(ThrowableAssert.ThrowingCallable code) {
        ThrowableAssert thrown = Assertions.assertThatCode(code).as(() -> description).wasThrown().isInstanceOf(type);
        return thrown.derived(new ThrowableAssertAlternative<T>(type.cast(thrown.actual)));
    }
}
