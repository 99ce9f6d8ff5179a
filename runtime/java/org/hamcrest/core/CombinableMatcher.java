package org.hamcrest.core;

import org.hamcrest.CoreMatchers;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;

/** What {@code both(a).and(b)} and {@code either(a).or(b)} give. */
public class CombinableMatcher<T> extends TypeSafeDiagnosingMatcher<T> {
    private final Matcher<? super T> whole;

    public CombinableMatcher(Matcher<? super T> whole) {
        super(Object.class);
        this.whole = whole;
    }

    public CombinableMatcher<T> and(Matcher<? super T> other) {
        return new CombinableMatcher<T>(CoreMatchers.<T>allOf(whole, other));
    }

    public CombinableMatcher<T> or(Matcher<? super T> other) {
        return new CombinableMatcher<T>(CoreMatchers.<T>anyOf(whole, other));
    }

    protected boolean matchesSafely(T actual, Description mismatch) {
        boolean passes = whole.matches(actual);
        if (!passes) {
            whole.describeMismatch(actual, mismatch);
        }
        return passes;
    }

    public void describeTo(Description description) {
        whole.describeTo(description);
    }

    public static final class CombinableBothMatcher<T> {
        private final CombinableMatcher<T> first;

        public CombinableBothMatcher(Matcher<? super T> first) {
            this.first = new CombinableMatcher<T>(first);
        }

        public CombinableMatcher<T> and(Matcher<? super T> second) {
            return first.and(second);
        }
    }

    public static final class CombinableEitherMatcher<T> {
        private final CombinableMatcher<T> first;

        public CombinableEitherMatcher(Matcher<? super T> first) {
            this.first = new CombinableMatcher<T>(first);
        }

        public CombinableMatcher<T> or(Matcher<? super T> second) {
            return first.or(second);
        }
    }
}
