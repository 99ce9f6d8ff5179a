package org.junit.jupiter.api;

import java.util.function.Supplier;
import org.junit.moonbean.Values;
import org.opentest4j.AssertionFailedError;

/** Words failed assertions. Throughout the package, a {@code message} is null, a string or a supplier of one. */
final class Failures {
    private Failures() {
    }

    static String textOf(Object message) {
        return (String) (message instanceof Supplier<?> supplier ? supplier.get() : message);
    }

    static String prefix(Object message) {
        String text = textOf(message);
        return text == null || text.isBlank() ? "" : text + " ==> ";
    }

    static AssertionFailedError of(Object message, String reason) {
        return new AssertionFailedError(prefix(message) + reason);
    }

    static AssertionFailedError mismatch(Object message, String lead, Object expected, Object actual) {
        return new AssertionFailedError(prefix(message) + lead + contrast(expected, actual), expected, actual);
    }

    /** Values that print alike are told apart by class and identity. */
    static String contrast(Object expected, Object actual) {
        String wanted = show(expected);
        String found = show(actual);
        if (wanted.equals(found)) {
            return "expected: " + identity(expected) + wanted + " but was: " + identity(actual) + found;
        }
        return "expected: " + wanted + " but was: " + found;
    }

    static String show(Object value) {
        return "<" + (value instanceof Class<?> type ? nameOf(type) : Values.text(value)) + ">";
    }

    static String nameOf(Class<?> type) {
        String canonical = type.getCanonicalName();
        return canonical == null ? type.getName() : canonical;
    }

    private static String identity(Object value) {
        return value == null ? "" : Values.identity(value);
    }
}
