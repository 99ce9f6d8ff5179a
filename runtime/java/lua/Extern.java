package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a class or interface that stands for a Lua table or for values of the host. A static native method is a dot
 * call, an instance method a colon call, a field an entry, and a constructor a call of {@code new}.
 */
@Target(ElementType.TYPE)
public @interface Extern {
    /** The dotted path of the table with the static members, or nothing for the globals or the module itself. */
    String value() default "";

    /** The module to {@code require}, where the path starts. */
    String module() default "";
}
