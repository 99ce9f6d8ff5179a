package org.junit.rules;

import java.util.ArrayList;
import java.util.List;
import org.junit.function.ThrowingRunnable;
import org.junit.runners.model.MultipleFailureException;

/** Collects what the steps of a rule throw, so that each step runs. */
final class Failures {
    private final List<Throwable> all = new ArrayList<>();

    /** What the step threw, or null. */
    Throwable attempt(ThrowingRunnable step) {
        try {
            step.run();
            return null;
        } catch (Throwable failure) {
            add(failure);
            return failure;
        }
    }

    void add(Throwable failure) {
        all.add(failure);
    }

    void throwAny() throws Exception {
        MultipleFailureException.assertEmpty(all);
    }
}
