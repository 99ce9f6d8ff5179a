package org.junit.runners.model;

import java.util.List;

public class MultipleFailureException extends Exception {
    private final List<Throwable> failures;

    public MultipleFailureException(List<Throwable> failures) {
        this.failures = List.copyOf(failures);
    }

    /** A single failure is thrown as it is. */
    public static void assertEmpty(List<Throwable> failures) throws Exception {
        if (failures.size() > 1) {
            throw new MultipleFailureException(failures);
        } else if (failures.size() == 1) {
            MultipleFailureException.<Exception>rethrow(failures.get(0));
        }
    }

    public List<Throwable> getFailures() {
        return failures;
    }

    public String getMessage() {
        String text = "There were " + failures.size() + " errors:";
        for (Throwable failure : failures) {
            text += "\n  " + failure.getClass().getName() + "(" + failure.getMessage() + ")";
        }
        return text;
    }

    private static <T extends Throwable> void rethrow(Throwable failure) throws T {
        throw (T) failure;
    }
}
