package org.hamcrest;

import moonbean.internal.Raw;

public abstract class TypeSafeMatcher<T> extends BaseMatcher<T> {
    private final Class<?> type;

    protected TypeSafeMatcher() {
        type = ParameterTypes.firstOf(this, "matchesSafely", 1);
    }

    protected TypeSafeMatcher(Class<?> type) {
        this.type = type;
    }

    protected abstract boolean matchesSafely(T actual);

    protected void describeMismatchSafely(T actual, Description mismatch) {
        super.describeMismatch(actual, mismatch);
    }

    public final boolean matches(Object actual) {
        return type.isInstance(actual) && matchesSafely(Raw.<T>as(actual));
    }

    public final void describeMismatch(Object actual, Description mismatch) {
        if (type.isInstance(actual)) {
            describeMismatchSafely(Raw.<T>as(actual), mismatch);
        } else {
            mismatch.appendText(Wording.wasOfType(actual));
        }
    }
}
