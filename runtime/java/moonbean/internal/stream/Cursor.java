package moonbean.internal.stream;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import moonbean.internal.Raw;

/** Pulls from a flow, for iterators and spliterators. It does not split. */
abstract class Cursor {
    private final Flow flow;
    private Object ahead;
    private boolean looked;
    private boolean measured;
    private long size;

    Cursor(Flow flow) {
        this.flow = flow;
    }

    public final boolean hasNext() {
        if (!looked) {
            ahead = flow.take();
            looked = true;
        }
        return ahead != Source.END;
    }

    final Object advance() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        looked = false;
        return ahead;
    }

    /** Must first be called before an element is taken, and so spliterators call it on each advance. */
    final long exactSize() {
        if (!measured) {
            measured = true;
            size = flow.size();
        }
        return size;
    }

    /** Whether a spliterator has another element, which the caller then takes. */
    final boolean claim(Object action) {
        Objects.requireNonNull(action);
        exactSize();
        if (!hasNext()) {
            return false;
        }
        if (size > 0) {
            size--;
        }
        return true;
    }

    public final long estimateSize() {
        return exactSize() < 0 ? Long.MAX_VALUE : size;
    }

    public final int characteristics() {
        return (flow.ordered ? Spliterator.ORDERED : 0)
                | (flow.sorted ? Spliterator.SORTED : 0)
                | (flow.distinct ? Spliterator.DISTINCT : 0)
                | (exactSize() >= 0 ? Spliterator.SIZED | Spliterator.SUBSIZED : 0);
    }

    final <T> Comparator<T> order() {
        if (!flow.sorted) {
            throw new IllegalStateException();
        }
        return null;
    }

    static final class ObjectIterator<T> extends Cursor implements Iterator<T> {
        ObjectIterator(Flow flow) {
            super(flow);
        }

        @Override
        public T next() {
            return Raw.as(advance());
        }
    }

    static final class ObjectSpliterator<T> extends Cursor implements Spliterator<T> {
        ObjectSpliterator(Flow flow) {
            super(flow);
        }

        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            if (!claim(action)) {
                return false;
            }
            action.accept(Raw.<T>as(advance()));
            return true;
        }

        @Override
        public Spliterator<T> trySplit() {
            return null;
        }

        @Override
        public Comparator<? super T> getComparator() {
            return this.<T>order();
        }
    }

    static final class IntIterator extends Cursor implements PrimitiveIterator.OfInt {
        IntIterator(Flow flow) {
            super(flow);
        }

        @Override
        public int nextInt() {
            return Element.asInt(advance());
        }
    }

    static final class IntSpliterator extends Cursor implements Spliterator.OfInt {
        IntSpliterator(Flow flow) {
            super(flow);
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            if (!claim(action)) {
                return false;
            }
            action.accept(Element.asInt(advance()));
            return true;
        }

        @Override
        public Spliterator.OfInt trySplit() {
            return null;
        }

        @Override
        public Comparator<? super Integer> getComparator() {
            return this.<Integer>order();
        }
    }

    static final class LongIterator extends Cursor implements PrimitiveIterator.OfLong {
        LongIterator(Flow flow) {
            super(flow);
        }

        @Override
        public long nextLong() {
            return Element.asLong(advance());
        }
    }

    static final class LongSpliterator extends Cursor implements Spliterator.OfLong {
        LongSpliterator(Flow flow) {
            super(flow);
        }

        @Override
        public boolean tryAdvance(LongConsumer action) {
            if (!claim(action)) {
                return false;
            }
            action.accept(Element.asLong(advance()));
            return true;
        }

        @Override
        public Spliterator.OfLong trySplit() {
            return null;
        }

        @Override
        public Comparator<? super Long> getComparator() {
            return this.<Long>order();
        }
    }

    static final class DoubleIterator extends Cursor implements PrimitiveIterator.OfDouble {
        DoubleIterator(Flow flow) {
            super(flow);
        }

        @Override
        public double nextDouble() {
            return Element.asDouble(advance());
        }
    }

    static final class DoubleSpliterator extends Cursor implements Spliterator.OfDouble {
        DoubleSpliterator(Flow flow) {
            super(flow);
        }

        @Override
        public boolean tryAdvance(DoubleConsumer action) {
            if (!claim(action)) {
                return false;
            }
            action.accept(Element.asDouble(advance()));
            return true;
        }

        @Override
        public Spliterator.OfDouble trySplit() {
            return null;
        }

        @Override
        public Comparator<? super Double> getComparator() {
            return this.<Double>order();
        }
    }
}
