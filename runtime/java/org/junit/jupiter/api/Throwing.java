package org.junit.jupiter.api;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** The checks on what code throws. */
final class Throwing {
    private Throwing() {
    }

    static <T extends Throwable> T require(Class<T> type, boolean isExact, Executable executable, Object message) {
        try {
            executable.execute();
        } catch (Throwable thrown) {
            if (isExact ? thrown.getClass() == type : type.isInstance(thrown)) {
                return type.cast(thrown);
            }
            String reason = "Unexpected exception type thrown, " + Failures.contrast(type, thrown.getClass());
            throw new AssertionFailedError(Failures.prefix(message) + reason, type, thrown.getClass(), thrown);
        }
        throw Failures.of(message, "Expected " + Failures.nameOf(type) + " to be thrown, but nothing was thrown.");
    }

    static <T> T forbid(ThrowingSupplier<T> supplier, Object message) {
        try {
            return supplier.get();
        } catch (Throwable thrown) {
            String detail = thrown.getMessage();
            String reason = "Unexpected exception thrown: " + thrown.getClass().getName()
                    + (detail == null || detail.isBlank() ? "" : ": " + detail);
            throw new AssertionFailedError(Failures.prefix(message) + reason, thrown);
        }
    }

    static void all(String heading, Iterator<Executable> executables) {
        List<Throwable> failures = new ArrayList<>();
        while (executables.hasNext()) {
            Executable executable = executables.next();
            try {
                executable.execute();
            } catch (Throwable thrown) {
                failures.add(thrown);
            }
        }
        if (!failures.isEmpty()) {
            MultipleFailuresError error = new MultipleFailuresError(heading, failures);
            for (Throwable failure : failures) {
                error.addSuppressed(failure);
            }
            throw error;
        }
    }

    static ThrowingSupplier<Object> asSupplier(Executable executable) {
        return () -> {
            executable.execute();
            return null;
        };
    }

    /** Lets a checked exception through a method that does not declare it. */
    @SuppressWarnings("unchecked")
    static <T, E extends Throwable> T unchecked(ThrowingSupplier<T> supplier) throws E {
        try {
            return supplier.get();
        } catch (Throwable thrown) {
            throw (E) thrown;
        }
    }
}
