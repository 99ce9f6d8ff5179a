package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import moonbean.internal.Raw;

/** The set of {@code Set.of}. The JVM shuffles its order on each run; this one keeps the order it was given. */
final class ImmutableSet<E> extends AbstractSet<E> implements Serializable {
    private final Object[] elements;
    private final HashMap<Object, Object> index = new HashMap<>();

    /** Keeps the array, which nobody else may hold. */
    ImmutableSet(Object... elements) {
        this.elements = elements;
        for (Object element : elements) {
            if (!index.addKey(Objects.requireNonNull(element))) {
                throw new IllegalArgumentException("duplicate element: " + element);
            }
        }
    }

    static <E> Set<E> empty() {
        return Raw.as(Empty.INSTANCE);
    }

    public int size() {
        return elements.length;
    }

    public boolean contains(Object value) {
        return index.findNode(Objects.requireNonNull(value)) != null;
    }

    public Iterator<E> iterator() {
        return new ArrayCursor<>(elements);
    }

    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object value) {
        throw new UnsupportedOperationException();
    }

    public boolean removeAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    public boolean retainAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }

    private static final class Empty {
        static final Set<Object> INSTANCE = new ImmutableSet<>();
    }
}
