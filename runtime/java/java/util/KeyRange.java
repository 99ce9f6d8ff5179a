package java.util;

/** The bounds of a view of a sorted collection, in ascending terms. */
final class KeyRange<K> {
    private final Comparator<? super K> order;
    final Bound<K> low;
    final Bound<K> high;

    KeyRange(Comparator<? super K> order) {
        this(order, null, null);
    }

    private KeyRange(Comparator<? super K> order, Bound<K> low, Bound<K> high) {
        this.order = order;
        this.low = low;
        this.high = high;
    }

    boolean isWhole() {
        return low == null && high == null;
    }

    boolean startsAfter(Object key) {
        return low != null && compare(key, low.key) < (low.inclusive ? 0 : 1);
    }

    boolean endsBefore(Object key) {
        return high != null && compare(key, high.key) > (high.inclusive ? 0 : -1);
    }

    boolean contains(Object key) {
        return !startsAfter(key) && !endsBefore(key);
    }

    void require(Object key) {
        if (!contains(key)) {
            throw new IllegalArgumentException("key out of range");
        }
    }

    KeyRange<K> between(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return checked(bound(from, fromInclusive, "fromKey"), bound(to, toInclusive, "toKey"));
    }

    KeyRange<K> above(K from, boolean inclusive) {
        return checked(bound(from, inclusive, "fromKey"), high);
    }

    KeyRange<K> below(K to, boolean inclusive) {
        return checked(low, bound(to, inclusive, "toKey"));
    }

    /** An exclusive bound may sit on an excluded end of this range. */
    Bound<K> bound(K key, boolean inclusive, String name) {
        boolean inside = inclusive
                ? contains(key)
                : (low == null || compare(key, low.key) >= 0) && (high == null || compare(high.key, key) >= 0);
        if (!inside) {
            throw new IllegalArgumentException(name + " out of range");
        }
        return new Bound<>(key, inclusive);
    }

    KeyRange<K> checked(Bound<K> from, Bound<K> to) {
        if (from == null || to == null) {
            // Comparing the lone bound with itself rejects a key that the order cannot handle.
            K key = from == null ? to.key : from.key;
            compare(key, key);
        } else if (compare(from.key, to.key) > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return new KeyRange<>(order, from, to);
    }

    private int compare(Object left, Object right) {
        return NaturalOrder.compare(order, left, right);
    }

    static final class Bound<K> {
        final K key;
        final boolean inclusive;

        Bound(K key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }
}
