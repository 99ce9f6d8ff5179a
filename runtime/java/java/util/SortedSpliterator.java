package java.util;

import java.util.function.Consumer;

/** A spliterator that reports the comparator of its sorted source. */
final class SortedSpliterator<E> implements Spliterator<E> {
    static final int TRAITS = Spliterator.DISTINCT | Spliterator.SORTED | Spliterator.ORDERED;

    private final Spliterator<E> base;
    private final Comparator<? super E> order;

    SortedSpliterator(Spliterator<E> base, Comparator<? super E> order) {
        this.base = base;
        this.order = order;
    }

    public boolean tryAdvance(Consumer<? super E> action) {
        return base.tryAdvance(action);
    }

    public void forEachRemaining(Consumer<? super E> action) {
        base.forEachRemaining(action);
    }

    public Spliterator<E> trySplit() {
        Spliterator<E> prefix = base.trySplit();
        return prefix == null ? null : new SortedSpliterator<>(prefix, order);
    }

    public long estimateSize() {
        return base.estimateSize();
    }

    public int characteristics() {
        return base.characteristics();
    }

    public Comparator<? super E> getComparator() {
        return order;
    }
}
