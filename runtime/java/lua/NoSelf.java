package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Calls an instance method, or all those of a class, with a dot instead of a colon. */
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface NoSelf {
}
