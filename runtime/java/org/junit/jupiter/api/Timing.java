package org.junit.jupiter.api;

import org.junit.jupiter.api.function.ThrowingSupplier;
import org.junit.moonbean.Timeouts;

/** The checks on how long code takes. */
final class Timing {
    private Timing() {
    }

    static <T> T measure(long millis, ThrowingSupplier<T> supplier, Object message) {
        long start = System.nanoTime();
        T result = Throwing.unchecked(supplier);
        long excess = (System.nanoTime() - start) / 1_000_000 - millis;
        if (excess > 0) {
            throw Failures.of(message, "execution exceeded timeout of " + millis + " ms by " + excess + " ms");
        }
        return result;
    }

    static <T> T preempt(long millis, ThrowingSupplier<T> supplier, Object message) {
        String reason = "execution timed out after " + millis + " ms";
        return Throwing.unchecked(() -> Timeouts.limit(millis, reason, supplier, () -> Failures.prefix(message)));
    }
}
