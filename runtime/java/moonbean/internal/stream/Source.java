package moonbean.internal.stream;

/** Where the elements of a stream come from. */
abstract class Source {
    static final Object END = new Object();

    /** The next element, or {@link #END}. */
    abstract Object take();

    /** Feeds a stage until it refuses or the elements run out. */
    void drain(Stage stage) {
        Object element;
        do {
            element = take();
        } while (element != END && stage.accept(element));
    }

    /** The number of elements before any is taken, or -1 if unknown. */
    long size() {
        return -1;
    }
}
