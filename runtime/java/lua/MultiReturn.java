package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a record whose components are the several results of a Lua function, or a native method whose array holds all
 * the results, however many there are.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface MultiReturn {
}
