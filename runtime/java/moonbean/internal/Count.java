package moonbean.internal;

/** The field counts things that are in memory, so it lies in the range of an array's length. */
public @interface Count {
}
