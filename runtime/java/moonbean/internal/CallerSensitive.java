package moonbean.internal;

/** A call of {@code name(...)} becomes one of {@code nameFrom(..., Caller.class)}, which the class also declares. */
public @interface CallerSensitive {
}
