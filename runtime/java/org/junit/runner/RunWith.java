package org.junit.runner;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.junit.runners.JUnit4;

@Target(ElementType.TYPE)
public @interface RunWith {
    Class<? extends JUnit4> value();
}
