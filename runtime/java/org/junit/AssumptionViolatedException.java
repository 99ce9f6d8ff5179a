package org.junit;

import org.opentest4j.TestAbortedException;

public class AssumptionViolatedException extends TestAbortedException {
    public AssumptionViolatedException(String message) {
        super(message);
    }

    public AssumptionViolatedException(String message, Throwable cause) {
        super(message, cause);
    }
}
