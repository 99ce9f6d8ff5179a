package moonbean.internal;

/** A call of {@code name(...)} becomes one of {@code nameFrom(..., Caller.class)}, which the class must also declare. */
public @interface CallerSensitive {
}
