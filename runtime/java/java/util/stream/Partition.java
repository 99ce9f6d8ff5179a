package java.util.stream;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The unmodifiable result of {@code partitioningBy}. */
final class Partition<V> extends AbstractMap<Boolean, V> {
    final V rejected;
    final V accepted;

    Partition(V accepted, V rejected) {
        this.accepted = accepted;
        this.rejected = rejected;
    }

    @Override
    public V get(Object key) {
        if (key instanceof Boolean verdict) {
            return verdict ? accepted : rejected;
        }
        return null;
    }

    @Override
    public Set<Map.Entry<Boolean, V>> entrySet() {
        return new AbstractSet<Map.Entry<Boolean, V>>() {
            @Override
            public Iterator<Map.Entry<Boolean, V>> iterator() {
                Map.Entry<Boolean, V> first = new AbstractMap.SimpleImmutableEntry<>(false, rejected);
                Map.Entry<Boolean, V> second = new AbstractMap.SimpleImmutableEntry<>(true, accepted);
                return List.of(first, second).iterator();
            }

            @Override
            public int size() {
                return 2;
            }
        };
    }
}
