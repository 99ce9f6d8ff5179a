package moonbean.internal;

/** The method is a quicker form of a default method of Collection. A class with its own spliterator gets that one. */
public @interface SkipsSpliterator {
}
