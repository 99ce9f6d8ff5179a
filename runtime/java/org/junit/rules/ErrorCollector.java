package org.junit.rules;

import java.util.concurrent.Callable;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.junit.Assert;
import org.junit.function.ThrowingRunnable;

public class ErrorCollector extends Verifier {
    private final Failures failures = new Failures();

    protected void verify() throws Throwable {
        failures.throwAny();
    }

    public void addError(Throwable failure) {
        failures.add(failure);
    }

    public <T> void checkThat(T value, Matcher<T> matcher) {
        checkThat("", value, matcher);
    }

    public <T> void checkThat(String reason, T value, Matcher<T> matcher) {
        failures.attempt(() -> MatcherAssert.assertThat(reason, value, matcher));
    }

    public void checkThrows(Class<? extends Throwable> type, ThrowingRunnable code) {
        failures.attempt(() -> Assert.assertThrows(type, code));
    }

    public <T> T checkSucceeds(Callable<T> code) {
        try {
            return code.call();
        } catch (Throwable failure) {
            addError(failure);
            return null;
        }
    }
}
