package moonbean.internal;

/** The method is always inlined, because little is left of it once its constant arguments are known. */
public @interface Inline {
}
