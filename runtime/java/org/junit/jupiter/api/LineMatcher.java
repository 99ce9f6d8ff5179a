package org.junit.jupiter.api;

import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.opentest4j.AssertionFailedError;

/** Matches lines against texts, regular expressions and fast-forward markers such as {@code >> 3 >>}. */
final class LineMatcher {
    private static final int UNLIMITED = -1;

    private final List<String> expected;
    private final List<String> actual;
    private final Object message;

    /** How many of the actual lines have been matched or skipped. */
    private int consumed;

    LineMatcher(List<String> expected, List<String> actual, Object message) {
        this.expected = expected;
        this.actual = actual;
        this.message = message;
    }

    void match() {
        if (expected.size() > actual.size()) {
            throw failure("expected " + expected.size() + " lines, but only got " + actual.size());
        }
        for (int index = 0; index < expected.size(); index++) {
            String line = expected.get(index);
            if (remaining() == 0) {
                throw failure("expected line #" + (index + 1) + ":`" + line + "` not found - actual lines depleted");
            } else if (matchesNext(line)) {
                consumed++;
            } else if (isMarker(line.trim())) {
                fastForward(limitOf(line.trim()), index + 1 < expected.size() ? expected.get(index + 1) : null);
            } else {
                throw failure("expected line #" + (index + 1) + " doesn't match actual line #" + (consumed + 1)
                        + "\n\texpected: `" + line + "`\n\t  actual: `" + actual.get(consumed) + "`");
            }
        }
        if (remaining() > 0) {
            throw failure("more actual lines than expected: " + remaining());
        }
    }

    private void fastForward(int limit, String following) {
        if (following == null) {
            if (limit != UNLIMITED && limit != remaining()) {
                throw failure("terminal fast-forward(" + limit + ") error: fast-forward(" + remaining() + ") expected");
            }
            consumed = actual.size();
        } else if (limit == UNLIMITED) {
            while (!matchesNext(following)) {
                if (++consumed == actual.size()) {
                    throw failure("fast-forward(\u221e) didn't find: `" + following + "`");
                }
            }
        } else if (limit > remaining()) {
            throw failure("fast-forward(" + limit + ") error: not enough actual lines remaining (" + remaining() + ")");
        } else {
            consumed += limit;
        }
    }

    private int remaining() {
        return actual.size() - consumed;
    }

    private boolean matchesNext(String line) {
        try {
            return line.equals(actual.get(consumed)) || actual.get(consumed).matches(line);
        } catch (PatternSyntaxException notAPattern) {
            return false;
        }
    }

    private static boolean isMarker(String line) {
        return line.length() >= 4 && line.startsWith(">>") && line.endsWith(">>");
    }

    private static int limitOf(String marker) {
        int limit;
        try {
            limit = Integer.parseInt(marker.substring(2, marker.length() - 2).trim());
        } catch (NumberFormatException comment) {
            return UNLIMITED;
        }
        if (limit <= 0) {
            throw new IllegalArgumentException("a fast-forward must skip at least one line: " + marker);
        }
        return limit;
    }

    private AssertionFailedError failure(String reason) {
        String text = Failures.prefix(message) + reason;
        return new AssertionFailedError(text, String.join("\n", expected), String.join("\n", actual));
    }
}
