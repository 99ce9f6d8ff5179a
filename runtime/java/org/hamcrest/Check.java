package org.hamcrest;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Every built-in matcher is one of these. */
final class Check<T> extends BaseMatcher<T> {
    private final Supplier<String> expectation;
    /** Says why a value fails, and gives null for one that passes. */
    private final Function<Object, String> judge;

    Check(Supplier<String> expectation, Function<Object, String> judge) {
        this.expectation = expectation;
        this.judge = judge;
    }

    static <T> Matcher<T> that(Supplier<String> expectation, Predicate<Object> test) {
        return new Check<>(expectation, value -> test.test(value) ? null : Wording.was(value));
    }

    /** Null, and a value of another type, fail before the judge sees them. */
    static <T, V> Matcher<T> on(Class<V> type, Supplier<String> expectation, Function<V, String> judge) {
        return new Check<>(expectation,
                value -> type.isInstance(value) ? judge.apply(type.cast(value)) : Wording.wasOfType(value));
    }

    /** The same, with the wording of a {@link TypeSafeDiagnosingMatcher}. */
    static <T, V> Matcher<T> diagnosing(Class<V> type, Supplier<String> expectation, Function<V, String> judge) {
        return new Check<>(expectation,
                value -> type.isInstance(value) ? judge.apply(type.cast(value)) : Wording.wasOfSimpleType(value));
    }

    static <T> Matcher<T> onText(String expectation, Predicate<String> test) {
        return on(String.class, () -> expectation, text -> test.test(text) ? null : Wording.was(text));
    }

    public boolean matches(Object actual) {
        return judge.apply(actual) == null;
    }

    public void describeMismatch(Object actual, Description mismatch) {
        String reason = judge.apply(actual);
        mismatch.appendText(reason == null ? Wording.was(actual) : reason);
    }

    public void describeTo(Description description) {
        description.appendText(expectation.get());
    }
}
