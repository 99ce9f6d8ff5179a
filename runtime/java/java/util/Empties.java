package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;

/** The empty collections of {@link Collections}. Unlike those of {@code List.of}, they allow a change with no effect. */
final class Empties {
    private Empties() {
    }

    static final class OfList<E> extends AbstractList<E> implements RandomAccess, Serializable {
        public int size() {
            return 0;
        }

        public E get(int index) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }

        public Iterator<E> iterator() {
            return listIterator();
        }

        public ListIterator<E> listIterator() {
            return new IndexCursor<>(this, 0);
        }

        public void clear() {
            // There is nothing to remove.
        }
    }

    static final class OfSet<E> extends AbstractSet<E> implements Serializable {
        public int size() {
            return 0;
        }

        public Iterator<E> iterator() {
            return Collections.emptyIterator();
        }
    }

    static final class OfMap<K, V> extends ReadOnlyMap<K, V> {
        public Set<Map.Entry<K, V>> entrySet() {
            return Collections.emptySet();
        }

        public V remove(Object key) {
            return null;
        }

        public void putAll(Map<? extends K, ? extends V> other) {
            other.forEach(this::put);
        }

        public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
            Objects.requireNonNull(function);
        }

        public void clear() {
            // There is nothing to remove.
        }
    }
}
