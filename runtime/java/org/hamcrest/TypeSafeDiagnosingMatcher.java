package org.hamcrest;

import moonbean.internal.Raw;

public abstract class TypeSafeDiagnosingMatcher<T> extends BaseMatcher<T> {
    Class<?> type;

    protected TypeSafeDiagnosingMatcher() {
        type = ParameterTypes.firstOf(this, "matchesSafely", 2);
    }

    protected TypeSafeDiagnosingMatcher(Class<?> type) {
        this.type = type;
    }

    protected abstract boolean matchesSafely(T actual, Description mismatch);

    public final boolean matches(Object actual) {
        return type.isInstance(actual) && matchesSafely(Raw.<T>as(actual), new StringDescription());
    }

    public final void describeMismatch(Object actual, Description mismatch) {
        if (type.isInstance(actual)) {
            matchesSafely(Raw.<T>as(actual), mismatch);
        } else {
            mismatch.appendText(Wording.wasOfSimpleType(actual));
        }
    }
}
