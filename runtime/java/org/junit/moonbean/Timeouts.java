package org.junit.moonbean;

import java.util.function.Supplier;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;

/** Time limits without threads. Code that returns late fails here, and {@code moonbean test} stops code that hangs. */
public final class Timeouts {
    private Timeouts() {
    }

    public static <T> T limit(double millis, String reason, ThrowingSupplier<T> code, Supplier<String> prefix)
            throws Throwable {
        Events.send("limit", "" + (long) millis, reason);
        long start = System.nanoTime();
        try {
            T result = code.get();
            if ((System.nanoTime() - start) / 1e6 > millis) {
                throw new AssertionFailedError(prefix.get() + reason);
            }
            return result;
        } finally {
            Events.send("unlimit");
        }
    }

    static Code limited(double millis, String reason, Code code) {
        return (instance, call) -> limit(millis, reason, () -> code.run(instance, call), () -> "");
    }
}
