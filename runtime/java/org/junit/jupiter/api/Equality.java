package org.junit.jupiter.api;

import java.util.Objects;

/** The checks on single values. Primitives are compared boxed, so NaN equals itself and the two zeros differ. */
final class Equality {
    private Equality() {
    }

    static void require(Object expected, Object actual, Object message) {
        if (!Objects.equals(expected, actual)) {
            throw Failures.mismatch(message, "", expected, actual);
        }
    }

    static void require(float expected, float actual, float delta, Object message) {
        if (!areClose(expected, actual, delta)) {
            throw Failures.mismatch(message, "", expected, actual);
        }
    }

    static void require(double expected, double actual, double delta, Object message) {
        if (!areClose(expected, actual, delta)) {
            throw Failures.mismatch(message, "", expected, actual);
        }
    }

    static void forbid(Object unexpected, Object actual, Object message) {
        forbidIf(Objects.equals(unexpected, actual), "equal", actual, message);
    }

    static void forbid(float unexpected, float actual, float delta, Object message) {
        forbidIf(areClose(unexpected, actual, delta), "equal", actual, message);
    }

    static void forbid(double unexpected, double actual, double delta, Object message) {
        forbidIf(areClose(unexpected, actual, delta), "equal", actual, message);
    }

    static void requireSame(Object expected, Object actual, Object message) {
        if (expected != actual) {
            throw Failures.mismatch(message, "", expected, actual);
        }
    }

    static void forbidSame(Object unexpected, Object actual, Object message) {
        forbidIf(unexpected == actual, "same", actual, message);
    }

    static void forbidNull(Object actual, Object message) {
        if (actual == null) {
            throw Failures.of(message, "expected: not <null>");
        }
    }

    static <T> T requireInstance(Class<T> type, Object actual, Object message) {
        if (actual == null) {
            throw Failures.mismatch(message, "Unexpected null value, ", type, null);
        }
        if (!type.isInstance(actual)) {
            throw Failures.mismatch(message, "Unexpected type, ", type, actual.getClass());
        }
        return type.cast(actual);
    }

    static boolean areClose(float first, float second, float delta) {
        checkDelta(delta);
        return Float.compare(first, second) == 0 || Math.abs(first - second) <= delta;
    }

    static boolean areClose(double first, double second, double delta) {
        checkDelta(delta);
        return Double.compare(first, second) == 0 || Math.abs(first - second) <= delta;
    }

    static void checkDelta(Number delta) {
        if (!(delta.doubleValue() >= 0)) {
            throw Failures.of(null, "positive delta expected but was: <" + delta + ">");
        }
    }

    private static void forbidIf(boolean holds, String relation, Object actual, Object message) {
        if (holds) {
            throw Failures.of(message, "expected: not " + relation + " but was: <" + actual + ">");
        }
    }
}
