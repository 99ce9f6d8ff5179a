package org.junit.runners;

/** The default runner, which is the only one. */
public final class JUnit4 {
    private JUnit4() {
    }
}
