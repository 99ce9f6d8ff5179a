package org.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Rule {
    int DEFAULT_ORDER = -1;

    /** A rule with a higher order is nearer to the test. */
    int order() default DEFAULT_ORDER;
}
