package moonbean.internal.stream;

import moonbean.internal.Walk;

/** The elements of a collection. The walk starts at the first element, so the collection may change until then. */
public abstract class CollectionSource extends Source {
    private Walk<?> pulled;

    protected abstract Walk<?> walk();

    protected abstract int count();

    @Override
    final Object take() {
        if (pulled == null) {
            pulled = walk();
        }
        pulled.check();
        return pulled.hasNext() ? pulled.next() : END;
    }

    /** As on the JVM, a stream that may stop early notices a change at once, and any other at its end. */
    @Override
    final void drain(Stage stage) {
        boolean checksEach = stage.mayStop();
        Walk<?> walk = walk();
        while (walk.hasNext()) {
            if (!stage.accept(walk.next())) {
                break;
            }
            if (checksEach) {
                walk.check();
            }
        }
        walk.check();
    }

    @Override
    final long size() {
        return count();
    }
}
