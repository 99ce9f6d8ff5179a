package org.junit.moonbean;

import org.opentest4j.TestAbortedException;

/** JUnit 4's {@code @Test(expected = ...)}. */
final class Expectations {
    private Expectations() {
    }

    static Code throwing(Class<? extends Throwable> type, Code code) {
        return (instance, call) -> {
            try {
                code.run(instance, call);
            } catch (Throwable thrown) {
                if (type.isInstance(thrown)) {
                    return null;
                }
                throw thrown instanceof TestAbortedException ? thrown
                        : new Exception("Unexpected exception, expected<" + type.getName() + "> but was<"
                        + thrown.getClass().getName() + ">", thrown);
            }
            throw new AssertionError("Expected exception: " + type.getName());
        };
    }
}
