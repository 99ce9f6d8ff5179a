package org.hamcrest;

public abstract class FeatureMatcher<T, U> extends TypeSafeDiagnosingMatcher<T> {
    private final Matcher<? super U> wanted;
    private final String expectation;
    private final String name;

    public FeatureMatcher(Matcher<? super U> wanted, String expectation, String name) {
        super(Object.class);
        type = ParameterTypes.firstOf(this, "featureValueOf", 1);
        this.wanted = wanted;
        this.expectation = expectation;
        this.name = name;
    }

    protected abstract U featureValueOf(T actual);

    protected boolean matchesSafely(T actual, Description mismatch) {
        String reason = Wording.mismatch(name + " ", wanted, featureValueOf(actual));
        if (reason != null) {
            mismatch.appendText(reason);
        }
        return reason == null;
    }

    public final void describeTo(Description description) {
        description.appendText(expectation + " ").appendDescriptionOf(wanted);
    }
}
