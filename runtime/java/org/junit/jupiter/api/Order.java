package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

@Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
public @interface Order {
    int DEFAULT = Integer.MAX_VALUE / 2;

    int value();
}
