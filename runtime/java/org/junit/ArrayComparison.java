package org.junit;

import java.util.function.BiConsumer;
import org.junit.internal.ArrayComparisonFailure;
import org.junit.moonbean.Values;

/** Finds the first difference between two arrays, at any depth. */
record ArrayComparison(String message, BiConsumer<Object, Object> elementCheck) {
    void compare(Object expected, Object actual, String path) {
        if (expected == actual) {
            return;
        }
        String header = message == null ? "" : message + ": ";
        Assert.assertNotNull(header + "expected array was null", expected);
        Assert.assertNotNull(header + "actual array was null", actual);
        int expectedLength = Values.length(expected);
        int actualLength = Values.length(actual);
        if (expectedLength != actualLength) {
            header += "array lengths differed, expected.length=" + expectedLength + " actual.length=" + actualLength
                    + "; ";
        }
        for (int index = 0; index < Math.max(expectedLength, actualLength); index++) {
            Object wanted = index < expectedLength ? Values.element(expected, index) : "end of array";
            Object found = index < actualLength ? Values.element(actual, index) : "end of array";
            if (isArray(wanted) && isArray(found)) {
                compare(wanted, found, path + "[" + index + "]");
                continue;
            }
            try {
                if (index >= expectedLength || index >= actualLength) {
                    Assert.fail(Assert.difference(null, Values.text(wanted), Values.text(found)));
                }
                elementCheck.accept(wanted, found);
            } catch (AssertionError cause) {
                throw new ArrayComparisonFailure(header + "arrays first differed at element " + path + "[" + index
                        + "]; " + cause.getMessage(), cause);
            }
        }
    }

    private static boolean isArray(Object value) {
        return value != null && value.getClass().isArray();
    }
}
