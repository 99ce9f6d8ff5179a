package org.junit.jupiter.api;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;

public class Assertions extends SequenceAssertions {
    protected Assertions() {
    }

    public static <V> V fail() {
        throw new AssertionFailedError();
    }

    public static <V> V fail(String message) {
        throw new AssertionFailedError(message);
    }

    public static <V> V fail(String message, Throwable cause) {
        throw new AssertionFailedError(message, cause);
    }

    public static <V> V fail(Throwable cause) {
        throw new AssertionFailedError(null, cause);
    }

    public static <V> V fail(Supplier<String> message) {
        throw new AssertionFailedError(Failures.textOf(message));
    }

    public static void assertTrue(boolean condition) {
        Equality.require(true, condition, null);
    }

    public static void assertTrue(boolean condition, String message) {
        Equality.require(true, condition, message);
    }

    public static void assertTrue(boolean condition, Supplier<String> message) {
        Equality.require(true, condition, message);
    }

    public static void assertTrue(BooleanSupplier condition) {
        Equality.require(true, condition.getAsBoolean(), null);
    }

    public static void assertTrue(BooleanSupplier condition, String message) {
        Equality.require(true, condition.getAsBoolean(), message);
    }

    public static void assertTrue(BooleanSupplier condition, Supplier<String> message) {
        Equality.require(true, condition.getAsBoolean(), message);
    }

    public static void assertFalse(boolean condition) {
        Equality.require(false, condition, null);
    }

    public static void assertFalse(boolean condition, String message) {
        Equality.require(false, condition, message);
    }

    public static void assertFalse(boolean condition, Supplier<String> message) {
        Equality.require(false, condition, message);
    }

    public static void assertFalse(BooleanSupplier condition) {
        Equality.require(false, condition.getAsBoolean(), null);
    }

    public static void assertFalse(BooleanSupplier condition, String message) {
        Equality.require(false, condition.getAsBoolean(), message);
    }

    public static void assertFalse(BooleanSupplier condition, Supplier<String> message) {
        Equality.require(false, condition.getAsBoolean(), message);
    }

    public static void assertNull(Object actual) {
        Equality.require(null, actual, null);
    }

    public static void assertNull(Object actual, String message) {
        Equality.require(null, actual, message);
    }

    public static void assertNull(Object actual, Supplier<String> message) {
        Equality.require(null, actual, message);
    }

    public static void assertNotNull(Object actual) {
        Equality.forbidNull(actual, null);
    }

    public static void assertNotNull(Object actual, String message) {
        Equality.forbidNull(actual, message);
    }

    public static void assertNotNull(Object actual, Supplier<String> message) {
        Equality.forbidNull(actual, message);
    }

    public static void assertSame(Object expected, Object actual) {
        Equality.requireSame(expected, actual, null);
    }

    public static void assertSame(Object expected, Object actual, String message) {
        Equality.requireSame(expected, actual, message);
    }

    public static void assertSame(Object expected, Object actual, Supplier<String> message) {
        Equality.requireSame(expected, actual, message);
    }

    public static void assertNotSame(Object unexpected, Object actual) {
        Equality.forbidSame(unexpected, actual, null);
    }

    public static void assertNotSame(Object unexpected, Object actual, String message) {
        Equality.forbidSame(unexpected, actual, message);
    }

    public static void assertNotSame(Object unexpected, Object actual, Supplier<String> message) {
        Equality.forbidSame(unexpected, actual, message);
    }

    public static <T> T assertInstanceOf(Class<T> type, Object actual) {
        return Equality.requireInstance(type, actual, null);
    }

    public static <T> T assertInstanceOf(Class<T> type, Object actual, String message) {
        return Equality.requireInstance(type, actual, message);
    }

    public static <T> T assertInstanceOf(Class<T> type, Object actual, Supplier<String> message) {
        return Equality.requireInstance(type, actual, message);
    }

    public static void assertAll(Executable... executables) {
        Throwing.all(null, Arrays.asList(executables).iterator());
    }

    public static void assertAll(String heading, Executable... executables) {
        Throwing.all(heading, Arrays.asList(executables).iterator());
    }

    public static void assertAll(Collection<Executable> executables) {
        Throwing.all(null, executables.iterator());
    }

    public static void assertAll(String heading, Collection<Executable> executables) {
        Throwing.all(heading, executables.iterator());
    }

    public static void assertAll(Stream<Executable> executables) {
        Throwing.all(null, executables.iterator());
    }

    public static void assertAll(String heading, Stream<Executable> executables) {
        Throwing.all(heading, executables.iterator());
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, Executable executable) {
        return Throwing.require(type, false, executable, null);
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, Executable executable, String message) {
        return Throwing.require(type, false, executable, message);
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, Executable executable, Supplier<String> message) {
        return Throwing.require(type, false, executable, message);
    }

    public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable executable) {
        return Throwing.require(type, true, executable, null);
    }

    public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable executable, String message) {
        return Throwing.require(type, true, executable, message);
    }

    public static <T extends Throwable> T assertThrowsExactly(
            Class<T> type, Executable executable, Supplier<String> message) {
        return Throwing.require(type, true, executable, message);
    }

    public static void assertDoesNotThrow(Executable executable) {
        Throwing.forbid(Throwing.asSupplier(executable), null);
    }

    public static void assertDoesNotThrow(Executable executable, String message) {
        Throwing.forbid(Throwing.asSupplier(executable), message);
    }

    public static void assertDoesNotThrow(Executable executable, Supplier<String> message) {
        Throwing.forbid(Throwing.asSupplier(executable), message);
    }

    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> supplier) {
        return Throwing.forbid(supplier, null);
    }

    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> supplier, String message) {
        return Throwing.forbid(supplier, message);
    }

    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> supplier, Supplier<String> message) {
        return Throwing.forbid(supplier, message);
    }

    public static void assertTimeout(Duration timeout, Executable executable) {
        Timing.measure(timeout.toMillis(), Throwing.asSupplier(executable), null);
    }

    public static void assertTimeout(Duration timeout, Executable executable, String message) {
        Timing.measure(timeout.toMillis(), Throwing.asSupplier(executable), message);
    }

    public static void assertTimeout(Duration timeout, Executable executable, Supplier<String> message) {
        Timing.measure(timeout.toMillis(), Throwing.asSupplier(executable), message);
    }

    public static <T> T assertTimeout(Duration timeout, ThrowingSupplier<T> supplier) {
        return Timing.measure(timeout.toMillis(), supplier, null);
    }

    public static <T> T assertTimeout(Duration timeout, ThrowingSupplier<T> supplier, String message) {
        return Timing.measure(timeout.toMillis(), supplier, message);
    }

    public static <T> T assertTimeout(Duration timeout, ThrowingSupplier<T> supplier, Supplier<String> message) {
        return Timing.measure(timeout.toMillis(), supplier, message);
    }

    public static void assertTimeoutPreemptively(Duration timeout, Executable executable) {
        Timing.preempt(timeout.toMillis(), Throwing.asSupplier(executable), null);
    }

    public static void assertTimeoutPreemptively(Duration timeout, Executable executable, String message) {
        Timing.preempt(timeout.toMillis(), Throwing.asSupplier(executable), message);
    }

    public static void assertTimeoutPreemptively(Duration timeout, Executable executable, Supplier<String> message) {
        Timing.preempt(timeout.toMillis(), Throwing.asSupplier(executable), message);
    }

    public static <T> T assertTimeoutPreemptively(Duration timeout, ThrowingSupplier<T> supplier) {
        return Timing.preempt(timeout.toMillis(), supplier, null);
    }

    public static <T> T assertTimeoutPreemptively(Duration timeout, ThrowingSupplier<T> supplier, String message) {
        return Timing.preempt(timeout.toMillis(), supplier, message);
    }

    public static <T> T assertTimeoutPreemptively(
            Duration timeout, ThrowingSupplier<T> supplier, Supplier<String> message) {
        return Timing.preempt(timeout.toMillis(), supplier, message);
    }
}
