package moonbean.internal.stream;

import java.util.Objects;

/** Drops the repeats in a sorted stream, where they are adjacent. */
final class DistinctNeighbours extends Stage {
    private Object previous = Source.END;

    @Override
    boolean accept(Object element) {
        if (previous != Source.END && Objects.equals(element, previous)) {
            return true;
        }
        previous = element;
        return next.accept(element);
    }
}
