package org.hamcrest;

public abstract class BaseMatcher<T> implements Matcher<T> {
    public void describeMismatch(Object actual, Description mismatch) {
        mismatch.appendText("was ").appendValue(actual);
    }

    public String toString() {
        return StringDescription.toString(this);
    }
}
