package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Target;

@Target(ElementType.TYPE)
@Inherited
public @interface TestInstance {
    Lifecycle value();

    enum Lifecycle {
        PER_CLASS,
        PER_METHOD,
    }
}
