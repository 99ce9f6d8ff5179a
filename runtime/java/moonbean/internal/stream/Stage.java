package moonbean.internal.stream;

/** One step of a stream, which is handed each element in turn. The last one has no successor. */
abstract class Stage {
    Stage next;

    /** Returns whether more elements are wanted. Some may still come after a refusal, from {@code mapMulti}. */
    abstract boolean accept(Object element);

    /** Whether even a first element is wanted. */
    boolean opens() {
        return next == null || next.opens();
    }

    /** Whether this stage or a later one can refuse an element. */
    boolean mayStop() {
        return next != null && next.mayStop();
    }

    void finish() {
        if (next != null) {
            next.finish();
        }
    }

    /** How many elements leave when so many enter, or -1 if only running the stage can tell. */
    long sizeAfter(long size) {
        return -1;
    }
}
