package org.assertj.core.api;

import java.util.function.Consumer;

/** The assertions of {@link ThrowableAssert}, worded to follow {@code isThrownBy}. */
public class ThrowableAssertAlternative<T extends Throwable>
        extends AbstractObjectAssert<ThrowableAssertAlternative<T>, T> {
    public ThrowableAssertAlternative(T actual) {
        super(actual);
    }

    private ThrowableAssertAlternative<T> check(Consumer<ThrowableAssert> assertion) {
        assertion.accept(derived(new ThrowableAssert(actual)));
        return this;
    }

    public ThrowableAssertAlternative<T> withMessage(String expected) {
        return check(thrown -> thrown.hasMessage(expected));
    }

    public ThrowableAssertAlternative<T> withMessage(String format, Object... arguments) {
        return check(thrown -> thrown.hasMessage(format, arguments));
    }

    public ThrowableAssertAlternative<T> withMessageContaining(String part) {
        return check(thrown -> thrown.hasMessageContaining(part));
    }

    public ThrowableAssertAlternative<T> withMessageContaining(String format, Object... arguments) {
        return check(thrown -> thrown.hasMessageContaining(format, arguments));
    }

    public ThrowableAssertAlternative<T> withMessageContainingAll(CharSequence... parts) {
        return check(thrown -> thrown.hasMessageContainingAll(parts));
    }

    public ThrowableAssertAlternative<T> withMessageNotContaining(String part) {
        return check(thrown -> thrown.hasMessageNotContaining(part));
    }

    public ThrowableAssertAlternative<T> withMessageStartingWith(String part) {
        return check(thrown -> thrown.hasMessageStartingWith(part));
    }

    public ThrowableAssertAlternative<T> withMessageEndingWith(String part) {
        return check(thrown -> thrown.hasMessageEndingWith(part));
    }

    public ThrowableAssertAlternative<T> withMessageMatching(String regex) {
        return check(thrown -> thrown.hasMessageMatching(regex));
    }

    public ThrowableAssertAlternative<T> withNoCause() {
        return check(thrown -> thrown.hasNoCause());
    }

    public ThrowableAssertAlternative<T> withCause(Throwable expected) {
        return check(thrown -> thrown.hasCause(expected));
    }

    public ThrowableAssertAlternative<T> withCauseInstanceOf(Class<? extends Throwable> type) {
        return check(thrown -> thrown.hasCauseInstanceOf(type));
    }

    public ThrowableAssertAlternative<T> withCauseExactlyInstanceOf(Class<? extends Throwable> type) {
        return check(thrown -> thrown.hasCauseExactlyInstanceOf(type));
    }

    public ThrowableAssertAlternative<T> withRootCauseInstanceOf(Class<? extends Throwable> type) {
        return check(thrown -> thrown.hasRootCauseInstanceOf(type));
    }

    public ThrowableAssertAlternative<T> withRootCauseExactlyInstanceOf(Class<? extends Throwable> type) {
        return check(thrown -> thrown.hasRootCauseExactlyInstanceOf(type));
    }

    public ThrowableAssertAlternative<Throwable> havingCause() {
        return withCauseInstanceOf(Throwable.class).derived(new ThrowableAssertAlternative<>(actual.getCause()));
    }
}
