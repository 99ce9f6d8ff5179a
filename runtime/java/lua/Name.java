package lua;

/** Gives the Lua name of a native member, where it differs from the Java name. */
public @interface Name {
    String value();
}
