package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a native method whose Lua function also takes its variable arguments as one table. An array is then passed in
 * that way, so it may be longer than the list of arguments that a VM allows.
 */
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface TableVarargs {
}
