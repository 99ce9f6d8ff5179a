package org.assertj.core.api;

/** An editor often imports the assertions from here. */
public class AssertionsForClassTypes extends Assertions {
    protected AssertionsForClassTypes() {
    }
}
