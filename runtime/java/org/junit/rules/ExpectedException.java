package org.junit.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hamcrest.BaseMatcher;
import org.hamcrest.CoreMatchers;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.hamcrest.StringDescription;
import org.junit.moonbean.Rules;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

public class ExpectedException implements TestRule {
    private final List<Matcher<? super Throwable>> wanted = new ArrayList<>();
    private String complaint = "Expected test to throw %s";

    private ExpectedException() {
    }

    public static ExpectedException none() {
        return new ExpectedException();
    }

    public ExpectedException reportMissingExceptionWithMessage(String format) {
        complaint = format;
        return this;
    }

    public void expect(Matcher<?> matcher) {
        wanted.add((Matcher<? super Throwable>) matcher);
    }

    public void expect(Class<? extends Throwable> type) {
        expect(CoreMatchers.instanceOf(type));
    }

    public void expectMessage(String part) {
        expectMessage(CoreMatchers.containsString(part));
    }

    public void expectMessage(Matcher<String> message) {
        expect(new Part("message", Throwable::getMessage, message));
    }

    public void expectCause(Matcher<?> cause) {
        expect(new Part("cause", Throwable::getCause, cause));
    }

    public final boolean isAnyExceptionExpected() {
        return !wanted.isEmpty();
    }

    public Statement apply(Statement base, Description description) {
        return Rules.statement(() -> {
            try {
                base.evaluate();
            } catch (Throwable thrown) {
                if (wanted.isEmpty()) {
                    throw thrown;
                }
                check(thrown);
                return;
            }
            if (!wanted.isEmpty()) {
                throw new AssertionError(complaint.replace("%s", StringDescription.toString(whole())));
            }
        });
    }

    /** The exception that was not the expected one becomes the cause, so that its trace is shown. */
    private void check(Throwable thrown) {
        try {
            MatcherAssert.assertThat(thrown, whole());
        } catch (AssertionError failure) {
            throw new AssertionError(failure.getMessage(), thrown);
        }
    }

    private Matcher<? super Throwable> whole() {
        return wanted.size() == 1 ? wanted.get(0) : CoreMatchers.<Throwable>allOf(wanted);
    }

    /** Matches the message or the cause of an exception. */
    private static final class Part extends BaseMatcher<Throwable> {
        private final String name;
        private final Function<Throwable, Object> valueOf;
        private final Matcher<?> matcher;

        Part(String name, Function<Throwable, Object> valueOf, Matcher<?> matcher) {
            this.name = name;
            this.valueOf = valueOf;
            this.matcher = matcher;
        }

        public boolean matches(Object thrown) {
            return matcher.matches(valueOf.apply((Throwable) thrown));
        }

        public void describeMismatch(Object thrown, org.hamcrest.Description mismatch) {
            matcher.describeMismatch(valueOf.apply((Throwable) thrown), mismatch.appendText(name + " "));
        }

        public void describeTo(org.hamcrest.Description description) {
            description.appendText("exception with " + name + " ").appendDescriptionOf(matcher);
        }
    }
}
