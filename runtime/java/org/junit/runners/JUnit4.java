package org.junit.runners;

/** The default runner. The only other is {@link Parameterized}. */
public class JUnit4 {
    JUnit4() {
    }
}
