package java.util;

import java.util.function.Consumer;

/** The entries of a map, with a guard that sees each value before {@code setValue} stores it. */
final class WrappedEntries<K, V> extends AbstractSet<Map.Entry<K, V>> {
    private final Set<Map.Entry<K, V>> base;
    private final Consumer<V> guard;

    WrappedEntries(Set<Map.Entry<K, V>> base, Consumer<V> guard) {
        this.base = base;
        this.guard = guard;
    }

    public int size() {
        return base.size();
    }

    public boolean contains(Object value) {
        return base.contains(value);
    }

    public Iterator<Map.Entry<K, V>> iterator() {
        Iterator<Map.Entry<K, V>> cursor = base.iterator();
        return new Iterator<Map.Entry<K, V>>() {
            public boolean hasNext() {
                return cursor.hasNext();
            }

            public Map.Entry<K, V> next() {
                return new Guarded(cursor.next());
            }

            public void remove() {
                cursor.remove();
            }
        };
    }

    private final class Guarded implements Map.Entry<K, V> {
        private final Map.Entry<K, V> entry;

        Guarded(Map.Entry<K, V> entry) {
            this.entry = entry;
        }

        public K getKey() {
            return entry.getKey();
        }

        public V getValue() {
            return entry.getValue();
        }

        public V setValue(V value) {
            guard.accept(value);
            return entry.setValue(value);
        }

        public boolean equals(Object other) {
            return entry.equals(other);
        }

        public int hashCode() {
            return entry.hashCode();
        }

        public String toString() {
            return entry.toString();
        }
    }
}
