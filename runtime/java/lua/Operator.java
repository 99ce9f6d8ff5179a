package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Compiles a call of a native method to a Lua operator, such as {@code "+"} or {@code "[]"}. */
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Operator {
    String value();
}
