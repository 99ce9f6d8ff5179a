package java.util.concurrent;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;

/** The part of a {@link ConcurrentSkipListMap} that a view shows. It narrows by other rules than a tree map's. */
final class SkipListRange<K, V> {
    private final NavigableMap<K, V> whole;
    /** In ascending terms, and null where the range is open. */
    private final Bound<K> low;
    private final Bound<K> high;
    private final boolean descends;

    SkipListRange(NavigableMap<K, V> whole) {
        this(whole, null, null, false);
    }

    private SkipListRange(NavigableMap<K, V> whole, Bound<K> low, Bound<K> high, boolean descends) {
        this.whole = whole;
        this.low = low;
        this.high = high;
        this.descends = descends;
    }

    SkipListRange<K, V> reversed() {
        return new SkipListRange<>(whole, low, high, !descends);
    }

    /** A null bound leaves that end as it is. */
    SkipListRange<K, V> narrow(Bound<K> from, Bound<K> to) {
        Bound<K> newLow = inner(descends ? to : from, low, 1);
        Bound<K> newHigh = inner(descends ? from : to, high, -1);
        if (newLow != null && newHigh != null && compare(newLow.key, newHigh.key) > 0) {
            throw new IllegalArgumentException("inconsistent range");
        }
        return new SkipListRange<>(whole, newLow, newHigh, descends);
    }

    void require(K key) {
        Bound<K> point = new Bound<>(key, true);
        narrow(point, point);
    }

    NavigableMap<K, V> view() {
        NavigableMap<K, V> part = whole;
        if (low != null && high != null) {
            part = whole.subMap(low.key, low.inclusive, high.key, high.inclusive);
        } else if (low != null) {
            part = whole.tailMap(low.key, low.inclusive);
        } else if (high != null) {
            part = whole.headMap(high.key, high.inclusive);
        }
        return descends ? part.descendingMap() : part;
    }

    private Bound<K> inner(Bound<K> wanted, Bound<K> limit, int inwards) {
        if (wanted == null || limit == null) {
            return wanted == null ? limit : wanted;
        }
        int side = Integer.signum(compare(wanted.key, limit.key)) * inwards;
        if (side < 0 || (side == 0 && wanted.inclusive && !limit.inclusive)) {
            throw new IllegalArgumentException("key out of range");
        }
        return wanted;
    }

    private int compare(K left, K right) {
        Comparator<? super K> order = whole.comparator();
        return order == null ? ((Comparable<K>) left).compareTo(right) : order.compare(left, right);
    }

    static final class Bound<K> {
        final K key;
        final boolean inclusive;

        Bound(K key, boolean inclusive) {
            this.key = Objects.requireNonNull(key);
            this.inclusive = inclusive;
        }
    }
}
