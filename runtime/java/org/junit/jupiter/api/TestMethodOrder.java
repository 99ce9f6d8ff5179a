package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Target;

@Target(ElementType.TYPE)
@Inherited
public @interface TestMethodOrder {
    Class<? extends MethodOrderer> value();
}
