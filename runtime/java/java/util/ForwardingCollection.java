package java.util;

import java.util.function.Predicate;

/** A collection that passes every query and removal on to another. */
abstract class ForwardingCollection<E> extends AbstractCollection<E> {
    final Collection<E> base;

    ForwardingCollection(Collection<E> base) {
        this.base = base;
    }

    public int size() {
        return base.size();
    }

    public Iterator<E> iterator() {
        return base.iterator();
    }

    public boolean contains(Object value) {
        return base.contains(value);
    }

    public boolean remove(Object value) {
        return base.remove(value);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        return base.removeIf(filter);
    }

    boolean removeByMembership(Collection<?> other, boolean members) {
        return members ? base.removeAll(other) : base.retainAll(other);
    }

    public void clear() {
        base.clear();
    }
}
