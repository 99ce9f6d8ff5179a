package lua;

/** Marks a class whose {@code native} members live in Lua. */
public @interface Extern {
    /** The dotted path of a global table, or nothing for the globals themselves. */
    String value() default "";

    /** The name of a module. */
    String module() default "";
}
