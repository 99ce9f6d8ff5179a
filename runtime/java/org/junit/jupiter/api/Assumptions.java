package org.junit.jupiter.api;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;

public class Assumptions {
    protected Assumptions() {
    }

    public static void assumeTrue(boolean assumption) {
        require(assumption, "assumption is not true");
    }

    public static void assumeTrue(boolean assumption, String message) {
        require(assumption, message);
    }

    public static void assumeTrue(boolean assumption, Supplier<String> message) {
        require(assumption, message);
    }

    public static void assumeTrue(BooleanSupplier assumption) {
        require(assumption.getAsBoolean(), "assumption is not true");
    }

    public static void assumeTrue(BooleanSupplier assumption, String message) {
        require(assumption.getAsBoolean(), message);
    }

    public static void assumeTrue(BooleanSupplier assumption, Supplier<String> message) {
        require(assumption.getAsBoolean(), message);
    }

    public static void assumeFalse(boolean assumption) {
        require(!assumption, "assumption is not false");
    }

    public static void assumeFalse(boolean assumption, String message) {
        require(!assumption, message);
    }

    public static void assumeFalse(boolean assumption, Supplier<String> message) {
        require(!assumption, message);
    }

    public static void assumeFalse(BooleanSupplier assumption) {
        require(!assumption.getAsBoolean(), "assumption is not false");
    }

    public static void assumeFalse(BooleanSupplier assumption, String message) {
        require(!assumption.getAsBoolean(), message);
    }

    public static void assumeFalse(BooleanSupplier assumption, Supplier<String> message) {
        require(!assumption.getAsBoolean(), message);
    }

    public static void assumingThat(boolean assumption, Executable executable) {
        if (assumption) {
            Throwing.unchecked(Throwing.asSupplier(executable));
        }
    }

    public static void assumingThat(BooleanSupplier assumption, Executable executable) {
        assumingThat(assumption.getAsBoolean(), executable);
    }

    public static <V> V abort() {
        throw new TestAbortedException();
    }

    public static <V> V abort(String message) {
        throw new TestAbortedException(message);
    }

    public static <V> V abort(Supplier<String> message) {
        throw new TestAbortedException(message.get());
    }

    private static void require(boolean holds, Object message) {
        if (!holds) {
            String text = Failures.textOf(message);
            throw new TestAbortedException("Assumption failed" + (text == null || text.isBlank() ? "" : ": " + text));
        }
    }
}
