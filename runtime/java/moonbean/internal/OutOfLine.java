package moonbean.internal;

/** The method is never inlined, because its callers seldom need it. */
public @interface OutOfLine {
}
