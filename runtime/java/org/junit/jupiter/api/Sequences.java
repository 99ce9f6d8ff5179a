package org.junit.jupiter.api;

import java.util.Iterator;
import java.util.Objects;
import org.junit.moonbean.Values;
import org.opentest4j.AssertionFailedError;

/** Deep comparisons. A {@code path} is the indices that lead to the values, such as {@code [1][0]}. */
final class Sequences {
    private Sequences() {
    }

    static void compareArrays(Object expected, Object actual, String path, Object message) {
        int length = commonLength(expected, actual, path, message);
        for (int index = 0; index < length; index++) {
            Object wanted = Values.element(expected, index);
            Object found = Values.element(actual, index);
            if (Objects.equals(wanted, found)) {
                continue;
            }
            if (!areLikeArrays(wanted, found)) {
                throw contentsDiffer("array", path + "[" + index + "]", wanted, found, message);
            }
            compareArrays(wanted, found, path + "[" + index + "]", message);
        }
    }

    static void compareWithin(float[] expected, float[] actual, float delta, Object message) {
        Equality.checkDelta(delta);
        int length = commonLength(expected, actual, "", message);
        for (int index = 0; index < length; index++) {
            if (!Equality.areClose(expected[index], actual[index], delta)) {
                throw contentsDiffer("array", "[" + index + "]", expected[index], actual[index], message);
            }
        }
    }

    static void compareWithin(double[] expected, double[] actual, double delta, Object message) {
        Equality.checkDelta(delta);
        int length = commonLength(expected, actual, "", message);
        for (int index = 0; index < length; index++) {
            if (!Equality.areClose(expected[index], actual[index], delta)) {
                throw contentsDiffer("array", "[" + index + "]", expected[index], actual[index], message);
            }
        }
    }

    static void compareIterables(Iterable<?> expected, Iterable<?> actual, String path, Object message) {
        if (expected == actual) {
            return;
        }
        forbidNulls("iterable", expected, actual, path, message);
        Iterator<?> wanted = expected.iterator();
        Iterator<?> found = actual.iterator();
        int index = 0;
        for (; wanted.hasNext() && found.hasNext(); index++) {
            compareItems(wanted.next(), found.next(), path + "[" + index + "]", message);
        }
        compareLengths("iterable", index + count(wanted), index + count(found), path, message);
    }

    private static void compareItems(Object wanted, Object found, String path, Object message) {
        if (Objects.equals(wanted, found)) {
            return;
        }
        if (!(wanted == null || wanted instanceof Iterable) || !(found == null || found instanceof Iterable)) {
            throw contentsDiffer("iterable", path, wanted, found, message);
        }
        compareIterables((Iterable<?>) wanted, (Iterable<?>) found, path, message);
    }

    /** Whether two unequal values are to be compared as arrays. */
    private static boolean areLikeArrays(Object wanted, Object found) {
        if (wanted == null || found == null) {
            return (wanted == null ? found : wanted).getClass().isArray();
        }
        if (wanted instanceof Object[]) {
            return found instanceof Object[];
        }
        return wanted.getClass().isArray() && wanted.getClass() == found.getClass();
    }

    /** The number of elements that remain to be compared. */
    private static int commonLength(Object expected, Object actual, String path, Object message) {
        if (expected == actual) {
            return 0;
        }
        forbidNulls("array", expected, actual, path, message);
        compareLengths("array", Values.length(expected), Values.length(actual), path, message);
        return Values.length(expected);
    }

    private static int count(Iterator<?> items) {
        int count = 0;
        for (; items.hasNext(); items.next()) {
            count++;
        }
        return count;
    }

    private static void forbidNulls(String kind, Object expected, Object actual, String path, Object message) {
        if (expected == null || actual == null) {
            throw Failures.of(message, (expected == null ? "expected " : "actual ") + kind + " was <null>" + at(path));
        }
    }

    private static void compareLengths(String kind, int expected, int actual, String path, Object message) {
        if (expected != actual) {
            throw Failures.mismatch(message, kind + " lengths differ" + at(path) + ", ", expected, actual);
        }
    }

    private static AssertionFailedError contentsDiffer(
            String kind, String path, Object expected, Object actual, Object message) {
        return Failures.mismatch(message, kind + " contents differ" + at(path) + ", ", expected, actual);
    }

    private static String at(String path) {
        return path.isEmpty() ? "" : " at index " + path;
    }
}
