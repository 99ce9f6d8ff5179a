package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** An iterator over a spliterator, which looks one element ahead. */
abstract class SpliteratorIterator {
    private boolean ready;

    abstract boolean fetch();

    public final boolean hasNext() {
        ready = ready || fetch();
        return ready;
    }

    final void consume() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        ready = false;
    }

    static final class OfObjects<T> extends SpliteratorIterator implements Iterator<T> {
        private final Spliterator<? extends T> spliterator;
        private T ahead;
        private final Consumer<T> store = value -> ahead = value;

        OfObjects(Spliterator<? extends T> spliterator) {
            this.spliterator = Objects.requireNonNull(spliterator);
        }

        @Override
        boolean fetch() {
            return spliterator.tryAdvance(store);
        }

        @Override
        public T next() {
            consume();
            return ahead;
        }
    }

    static final class OfInts extends SpliteratorIterator implements PrimitiveIterator.OfInt {
        private final Spliterator.OfInt spliterator;
        private int ahead;
        private final IntConsumer store = value -> ahead = value;

        OfInts(Spliterator.OfInt spliterator) {
            this.spliterator = Objects.requireNonNull(spliterator);
        }

        @Override
        boolean fetch() {
            return spliterator.tryAdvance(store);
        }

        @Override
        public int nextInt() {
            consume();
            return ahead;
        }
    }

    static final class OfLongs extends SpliteratorIterator implements PrimitiveIterator.OfLong {
        private final Spliterator.OfLong spliterator;
        private long ahead;
        private final LongConsumer store = value -> ahead = value;

        OfLongs(Spliterator.OfLong spliterator) {
            this.spliterator = Objects.requireNonNull(spliterator);
        }

        @Override
        boolean fetch() {
            return spliterator.tryAdvance(store);
        }

        @Override
        public long nextLong() {
            consume();
            return ahead;
        }
    }

    static final class OfDoubles extends SpliteratorIterator implements PrimitiveIterator.OfDouble {
        private final Spliterator.OfDouble spliterator;
        private double ahead;
        private final DoubleConsumer store = value -> ahead = value;

        OfDoubles(Spliterator.OfDouble spliterator) {
            this.spliterator = Objects.requireNonNull(spliterator);
        }

        @Override
        boolean fetch() {
            return spliterator.tryAdvance(store);
        }

        @Override
        public double nextDouble() {
            consume();
            return ahead;
        }
    }
}
