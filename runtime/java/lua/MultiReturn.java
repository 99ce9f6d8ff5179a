package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a record whose components are the several results of a Lua function. */
@Target(ElementType.TYPE)
public @interface MultiReturn {
}
