package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Predicate;

/** A set in a {@link CopyOnWriteArrayList}. */
public class CopyOnWriteArraySet<E> extends AbstractSet<E> implements Serializable {
    private final CopyOnWriteArrayList<E> list = new CopyOnWriteArrayList<>();

    public CopyOnWriteArraySet() {
    }

    public CopyOnWriteArraySet(Collection<? extends E> elements) {
        list.addAllAbsent(elements);
    }

    public int size() {
        return list.size();
    }

    public Iterator<E> iterator() {
        return list.iterator();
    }

    public boolean contains(Object value) {
        return list.contains(value);
    }

    public boolean add(E element) {
        return list.addIfAbsent(element);
    }

    public boolean remove(Object value) {
        return list.remove(value);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return list.removeIf(filter);
    }

    public boolean removeAll(Collection<?> other) {
        return list.removeAll(other);
    }

    public boolean retainAll(Collection<?> other) {
        return list.retainAll(other);
    }

    public void clear() {
        list.clear();
    }
}
