package org.junit.moonbean;

import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;

/** The first failure among the steps of a test, with the later ones suppressed. */
final class Outcome {
    Throwable failure;

    void attempt(Executable step) {
        try {
            step.execute();
        } catch (Throwable thrown) {
            add(thrown);
        }
    }

    /** Set-up stops at its first failure. */
    void setUp(Code[] steps, Object instance, Invocation call) {
        for (Code step : steps) {
            if (failure == null) {
                attempt(() -> step.run(instance, call));
            }
        }
    }

    void tearDown(Code[] steps, Object instance, Invocation call) {
        for (Code step : steps) {
            attempt(() -> step.run(instance, call));
        }
    }

    void throwFailure() throws Throwable {
        if (failure != null) {
            throw failure;
        }
    }

    private void add(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        } else if (failure instanceof TestAbortedException && !(thrown instanceof TestAbortedException)) {
            thrown.addSuppressed(failure);
            failure = thrown;
        } else if (thrown != failure) {
            failure.addSuppressed(thrown);
        }
    }
}
