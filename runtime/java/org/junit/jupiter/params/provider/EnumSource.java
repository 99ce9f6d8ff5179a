package org.junit.jupiter.params.provider;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

@Target({ElementType.ANNOTATION_TYPE, ElementType.METHOD})
@Repeatable(EnumSources.class)
public @interface EnumSource {
    Class<? extends Enum<?>> value() default NullEnum.class;

    String[] names() default {};

    Mode mode() default Mode.INCLUDE;

    enum Mode {
        INCLUDE,
        EXCLUDE,
        MATCH_ALL,
        MATCH_ANY,
        MATCH_NONE,
    }
}
