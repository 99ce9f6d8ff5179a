package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** The set of {@code Collections.singleton}. */
final class SingletonSet<E> extends AbstractSet<E> implements Serializable {
    private final E element;

    SingletonSet(E element) {
        this.element = element;
    }

    public int size() {
        return 1;
    }

    public Iterator<E> iterator() {
        return new ArrayCursor.Frozen<>(new Object[] {element});
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }
}
