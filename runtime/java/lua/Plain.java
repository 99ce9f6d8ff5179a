package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a class or record whose instances are plain Lua tables, with no metatable, as option tables are. */
@Target(ElementType.TYPE)
public @interface Plain {
}
