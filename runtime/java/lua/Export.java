package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Assigns a static method to a Lua path when {@code main.lua} loads, or puts a class in the table that it returns. */
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Export {
    /** For a method, a dotted path such as {@code "love.draw"}. */
    String value() default "";
}
