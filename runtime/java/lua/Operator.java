package lua;

/** Compiles a call of a native method to a Lua operator. */
public @interface Operator {
    String value();
}
