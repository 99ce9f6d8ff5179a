package org.junit.runners;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Runs each test once for each row of arguments, which go to the constructor or to fields. */
public final class Parameterized extends JUnit4 {
    private Parameterized() {
    }

    @Target(ElementType.METHOD)
    public @interface Parameters {
        String name() default "{index}";
    }

    @Target(ElementType.FIELD)
    public @interface Parameter {
        int value() default 0;
    }
}
