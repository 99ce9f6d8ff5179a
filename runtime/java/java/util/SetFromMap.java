package java.util;

import java.io.Serializable;

/** The keys of a map, as a set that can also add. */
class SetFromMap<E> extends AbstractSet<E> implements Serializable {
    private final Map<E, Boolean> map;

    SetFromMap(Map<E, Boolean> map) {
        if (!map.isEmpty()) {
            throw new IllegalArgumentException("Map is non-empty");
        }
        this.map = map;
    }

    public int size() {
        return map.size();
    }

    public boolean contains(Object value) {
        return map.containsKey(value);
    }

    public boolean add(E element) {
        return map.put(element, Boolean.TRUE) == null;
    }

    public boolean remove(Object value) {
        return map.remove(value) != null;
    }

    public boolean removeAll(Collection<?> other) {
        return map.keySet().removeAll(other);
    }

    public void clear() {
        map.clear();
    }

    public Iterator<E> iterator() {
        return map.keySet().iterator();
    }

    public int hashCode() {
        return map.keySet().hashCode();
    }

    static final class Sequenced<E> extends SetFromMap<E> implements SequencedSet<E> {
        private final SequencedMap<E, Boolean> sequenced;

        Sequenced(SequencedMap<E, Boolean> sequenced) {
            super(sequenced);
            this.sequenced = sequenced;
        }

        public void addFirst(E element) {
            sequenced.putFirst(element, Boolean.TRUE);
        }

        public void addLast(E element) {
            sequenced.putLast(element, Boolean.TRUE);
        }

        public SequencedSet<E> reversed() {
            return new ReversedSet<>(this, sequenced.sequencedKeySet().reversed());
        }
    }
}
