package org.assertj.core.api;

/** An editor often imports the assertions from here. */
public class AssertionsForInterfaceTypes extends Assertions {
    protected AssertionsForInterfaceTypes() {
    }
}
