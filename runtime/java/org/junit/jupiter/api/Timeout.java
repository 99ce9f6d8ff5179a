package org.junit.jupiter.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Target;
import java.util.concurrent.TimeUnit;

@Target({ElementType.TYPE, ElementType.METHOD})
@Inherited
public @interface Timeout {
    long value();

    TimeUnit unit() default TimeUnit.SECONDS;

    ThreadMode threadMode() default ThreadMode.INFERRED;

    enum ThreadMode {
        INFERRED,
        SAME_THREAD,
        SEPARATE_THREAD,
    }
}
