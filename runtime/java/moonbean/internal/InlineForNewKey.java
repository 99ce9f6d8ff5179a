package moonbean.internal;

/** The method is inlined only where the caller allocates its first argument, which then need not exist. */
public @interface InlineForNewKey {
}
