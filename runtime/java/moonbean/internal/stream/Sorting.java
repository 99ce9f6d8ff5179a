package moonbean.internal.stream;

/** Holds everything back until the input ends. */
abstract class Sorting extends Buffer {
    abstract Source sort();

    @Override
    final boolean opens() {
        return true;
    }

    @Override
    final void finish() {
        Source sorted = sort();
        if (next.opens()) {
            sorted.drain(next);
        }
        next.finish();
    }

    @Override
    final long sizeAfter(long count) {
        return count;
    }
}
