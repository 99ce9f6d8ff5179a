package org.junit;

import java.util.Arrays;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;

public class Assume {
    protected Assume() {
    }

    public static void assumeTrue(boolean condition) {
        assumeTrue("got: <false>, expected: is <true>", condition);
    }

    public static void assumeTrue(String message, boolean condition) {
        if (!condition) {
            throw new AssumptionViolatedException(message);
        }
    }

    public static void assumeFalse(boolean condition) {
        assumeTrue("got: <true>, expected: is <false>", !condition);
    }

    public static void assumeFalse(String message, boolean condition) {
        assumeTrue(message, !condition);
    }

    public static <T> void assumeThat(T actual, Matcher<T> matcher) {
        assumeThat(null, actual, matcher);
    }

    public static <T> void assumeThat(String message, T actual, Matcher<T> matcher) {
        if (!matcher.matches(actual)) {
            String found = new StringDescription().appendText("got: ").appendValue(actual).appendText(", expected: ")
                    .appendDescriptionOf(matcher).toString();
            throw new AssumptionViolatedException(message == null ? found : message + ": " + found);
        }
    }

    public static void assumeNotNull(Object... values) {
        assumeTrue("got: <" + Arrays.toString(values) + ">, expected: every item is not null", values != null
                && !Arrays.asList(values).contains(null));
    }

    public static void assumeNoException(Throwable thrown) {
        assumeTrue("got: <" + thrown + ">, expected: null", thrown == null);
    }
}
