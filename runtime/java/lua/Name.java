package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Gives the Lua name of a member or an enum constant, where it differs from the Java name. */
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.CONSTRUCTOR})
public @interface Name {
    String value();
}
