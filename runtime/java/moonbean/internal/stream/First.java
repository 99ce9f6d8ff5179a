package moonbean.internal.stream;

/** Keeps the first element. */
final class First extends Stopping {
    Object element;

    @Override
    boolean accept(Object candidate) {
        if (!stopped) {
            stopped = true;
            element = candidate;
        }
        return false;
    }
}
