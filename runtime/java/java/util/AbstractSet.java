package java.util;

/** A set built on {@code iterator} and {@code size}. */
public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    protected AbstractSet() {
    }

    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Set<?> set) || set.size() != size()) {
            return false;
        }
        try {
            return containsAll(set);
        } catch (ClassCastException | NullPointerException foreignElement) {
            return false;
        }
    }

    public int hashCode() {
        int hash = 0;
        for (E element : this) {
            hash += Objects.hashCode(element);
        }
        return hash;
    }

    public boolean removeAll(Collection<?> other) {
        if (size() <= other.size()) {
            return removeByMembership(other, true);
        }
        boolean changed = false;
        for (Object value : other) {
            if (remove(value)) {
                changed = true;
            }
        }
        return changed;
    }
}
