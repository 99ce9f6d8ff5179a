package org.junit;

import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.junit.function.ThrowingRunnable;

public class Assert {
    protected Assert() {
    }

    public static void fail() {
        fail(null);
    }

    public static void fail(String message) {
        throw message == null ? new AssertionError() : new AssertionError(message);
    }

    public static <T> void assertThat(T actual, Matcher<? super T> matcher) {
        assertThat("", actual, matcher);
    }

    public static <T> void assertThat(String reason, T actual, Matcher<? super T> matcher) {
        MatcherAssert.assertThat(reason, actual, matcher);
    }

    public static void assertTrue(boolean condition) {
        assertTrue(null, condition);
    }

    public static void assertTrue(String message, boolean condition) {
        if (!condition) {
            fail(message);
        }
    }

    public static void assertFalse(boolean condition) {
        assertFalse(null, condition);
    }

    public static void assertFalse(String message, boolean condition) {
        assertTrue(message, !condition);
    }

    public static void assertNotNull(Object value) {
        assertNotNull(null, value);
    }

    public static void assertNotNull(String message, Object value) {
        assertTrue(message, value != null);
    }

    public static void assertNull(Object value) {
        assertNull(null, value);
    }

    public static void assertNull(String message, Object value) {
        if (value != null) {
            fail(prefix(message, " ") + "expected null, but was:<" + value + ">");
        }
    }

    public static void assertSame(Object expected, Object actual) {
        assertSame(null, expected, actual);
    }

    public static void assertSame(String message, Object expected, Object actual) {
        if (expected != actual) {
            fail(prefix(message, " ") + "expected same:<" + expected + "> was not:<" + actual + ">");
        }
    }

    public static void assertNotSame(Object unexpected, Object actual) {
        assertNotSame(null, unexpected, actual);
    }

    public static void assertNotSame(String message, Object unexpected, Object actual) {
        assertTrue(prefix(message, " ") + "expected not same", unexpected != actual);
    }

    public static void assertEquals(Object expected, Object actual) {
        assertEquals(null, expected, actual);
    }

    public static void assertEquals(String message, Object expected, Object actual) {
        if (expected == null ? actual == null : expected.equals(actual)) {
            return;
        }
        if (expected instanceof String wanted && actual instanceof String found) {
            throw new ComparisonFailure(message, wanted, found);
        }
        fail(difference(message, expected, actual));
    }

    public static void assertEquals(long expected, long actual) {
        assertEquals(null, expected, actual);
    }

    public static void assertEquals(String message, long expected, long actual) {
        assertEquals(message, (Object) expected, (Object) actual);
    }

    public static void assertEquals(double expected, double actual) {
        assertEquals(null, expected, actual);
    }

    public static void assertEquals(String message, double expected, double actual) {
        fail("Use assertEquals(expected, actual, delta) to compare floating-point numbers");
    }

    public static void assertEquals(Object[] expected, Object[] actual) {
        assertEquals(null, expected, actual);
    }

    public static void assertEquals(String message, Object[] expected, Object[] actual) {
        assertArrayEquals(message, expected, actual);
    }

    public static void assertNotEquals(Object unexpected, Object actual) {
        assertNotEquals(null, unexpected, actual);
    }

    public static void assertNotEquals(String message, Object unexpected, Object actual) {
        if (unexpected == null ? actual == null : unexpected.equals(actual)) {
            fail((message == null ? "Values should be different" : message) + ". Actual: " + actual);
        }
    }

    public static void assertNotEquals(long unexpected, long actual) {
        assertNotEquals(null, unexpected, actual);
    }

    public static void assertNotEquals(String message, long unexpected, long actual) {
        assertNotEquals(message, (Object) unexpected, (Object) actual);
    }

    public static void assertEquals(double expected, double actual, double delta) {
        assertEquals(null, expected, actual, delta);
    }

    public static void assertEquals(String message, double expected, double actual, double delta) {
        if (!areClose(expected, actual, delta)) {
            fail(difference(message, expected, actual));
        }
    }

    public static void assertNotEquals(double unexpected, double actual, double delta) {
        assertNotEquals(null, unexpected, actual, delta);
    }

    public static void assertNotEquals(String message, double unexpected, double actual, double delta) {
        if (areClose(unexpected, actual, delta)) {
            assertNotEquals(message, (Object) actual, (Object) actual);
        }
    }

    private static boolean areClose(double a, double b, double delta) {
        return Double.compare(a, b) == 0 || Math.abs(a - b) <= delta;
    }

    public static void assertArrayEquals(double[] expected, double[] actual, double delta) {
        assertArrayEquals(null, expected, actual, delta);
    }

    public static void assertArrayEquals(String message, double[] expected, double[] actual, double delta) {
        new ArrayComparison(message, (a, b) -> assertEquals((double) a, (double) b, delta)).compare(expected, actual,
                "");
    }

    public static void assertEquals(float expected, float actual, float delta) {
        assertEquals(null, expected, actual, delta);
    }

    public static void assertEquals(String message, float expected, float actual, float delta) {
        if (!areClose(expected, actual, delta)) {
            fail(difference(message, expected, actual));
        }
    }

    public static void assertNotEquals(float unexpected, float actual, float delta) {
        assertNotEquals(null, unexpected, actual, delta);
    }

    public static void assertNotEquals(String message, float unexpected, float actual, float delta) {
        if (areClose(unexpected, actual, delta)) {
            assertNotEquals(message, (Object) actual, (Object) actual);
        }
    }

    private static boolean areClose(float a, float b, float delta) {
        return Float.compare(a, b) == 0 || Math.abs(a - b) <= delta;
    }

    public static void assertArrayEquals(float[] expected, float[] actual, float delta) {
        assertArrayEquals(null, expected, actual, delta);
    }

    public static void assertArrayEquals(String message, float[] expected, float[] actual, float delta) {
        new ArrayComparison(message, (a, b) -> assertEquals((float) a, (float) b, delta)).compare(expected, actual, "");
    }

    public static void assertArrayEquals(Object[] expected, Object[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, Object[] expected, Object[] actual) {
        compareArrays(message, expected, actual);
    }

    public static void assertArrayEquals(boolean[] expected, boolean[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, boolean[] expected, boolean[] actual) {
        compareArrays(message, expected, actual);
    }

    public static void assertArrayEquals(byte[] expected, byte[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, byte[] expected, byte[] actual) {
        compareArrays(message, expected, actual);
    }

    public static void assertArrayEquals(char[] expected, char[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, char[] expected, char[] actual) {
        compareArrays(message, expected, actual);
    }

    public static void assertArrayEquals(short[] expected, short[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, short[] expected, short[] actual) {
        compareArrays(message, expected, actual);
    }

    public static void assertArrayEquals(int[] expected, int[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, int[] expected, int[] actual) {
        compareArrays(message, expected, actual);
    }

    public static void assertArrayEquals(long[] expected, long[] actual) {
        assertArrayEquals(null, expected, actual);
    }

    public static void assertArrayEquals(String message, long[] expected, long[] actual) {
        compareArrays(message, expected, actual);
    }

    private static void compareArrays(String message, Object expected, Object actual) {
        new ArrayComparison(message, Assert::assertEquals).compare(expected, actual, "");
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, ThrowingRunnable code) {
        return assertThrows(null, type, code);
    }

    public static <T extends Throwable> T assertThrows(String message, Class<T> type, ThrowingRunnable code) {
        try {
            code.run();
        } catch (Throwable thrown) {
            if (type.isInstance(thrown)) {
                return type.cast(thrown);
            }
            throw new AssertionError(prefix(message, ": ")
                    + difference("unexpected exception type thrown;", nameOf(type), nameOf(thrown.getClass())), thrown);
        }
        throw new AssertionError(prefix(message, ": ") + "expected " + nameOf(type)
                + " to be thrown, but nothing was thrown");
    }

    private static String nameOf(Class<?> type) {
        return type.getCanonicalName() == null ? type.getName() : type.getCanonicalName();
    }

    private static String prefix(String message, String separator) {
        return message == null || message.isEmpty() ? "" : message + separator;
    }

    /** Two values that look the same are told apart by their classes. */
    static String difference(String message, Object expected, Object actual) {
        boolean lookSame = String.valueOf(expected).equals(String.valueOf(actual));
        return prefix(message, " ") + "expected:" + shown(expected, lookSame) + " but was:" + shown(actual, lookSame);
    }

    private static String shown(Object value, boolean hasClass) {
        return (hasClass ? " " + (value == null ? "null" : value.getClass().getName()) : "") + "<" + value + ">";
    }
}
