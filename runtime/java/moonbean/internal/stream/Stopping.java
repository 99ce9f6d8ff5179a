package moonbean.internal.stream;

/** A stage that takes elements until one settles it, and ignores the rest. */
abstract class Stopping extends Stage {
    boolean stopped;

    @Override
    final boolean mayStop() {
        return true;
    }
}
