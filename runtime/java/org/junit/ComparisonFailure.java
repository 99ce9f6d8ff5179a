package org.junit;

/** Its message puts brackets around the part in which two strings differ. */
public class ComparisonFailure extends AssertionError {
    private static final int CONTEXT = 20;

    private final String expected;
    private final String actual;

    public ComparisonFailure(String message, String expected, String actual) {
        super(describe(message, expected, actual), null);
        this.expected = expected;
        this.actual = actual;
    }

    public String getExpected() {
        return expected;
    }

    public String getActual() {
        return actual;
    }

    private static String describe(String message, String expected, String actual) {
        if (expected == null || actual == null || expected.equals(actual)) {
            return Assert.difference(message, expected, actual);
        }
        int shorter = Math.min(expected.length(), actual.length());
        int head = 0;
        while (head < shorter && expected.charAt(head) == actual.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && expected.charAt(expected.length() - 1 - tail) == actual.charAt(actual.length() - 1 - tail)) {
            tail++;
        }
        return Assert.difference(message, marked(expected, head, tail), marked(actual, head, tail));
    }

    private static String marked(String text, int head, int tail) {
        int end = text.length() - tail;
        String before = head > CONTEXT ? "..." + text.substring(head - CONTEXT, head) : text.substring(0, head);
        String after = tail > CONTEXT ? text.substring(end, end + CONTEXT) + "..." : text.substring(end);
        return before + "[" + text.substring(head, end) + "]" + after;
    }
}
