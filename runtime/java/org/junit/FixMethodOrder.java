package org.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.junit.runners.MethodSorters;

@Target(ElementType.TYPE)
public @interface FixMethodOrder {
    MethodSorters value() default MethodSorters.DEFAULT;
}
