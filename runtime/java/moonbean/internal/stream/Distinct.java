package moonbean.internal.stream;

import java.util.HashSet;
import java.util.Set;

/** Drops the elements that were seen before. */
final class Distinct extends Stage {
    private final Set<Object> seen = new HashSet<>();

    @Override
    boolean accept(Object element) {
        return !seen.add(element) || next.accept(element);
    }
}
