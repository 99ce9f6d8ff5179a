package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** Spliterators over iterators. */
final class IteratorSpliterator {
    private IteratorSpliterator() {
    }

    static final class OfObjects<T> extends Spliterators.AbstractSpliterator<T> {
        private final Iterator<? extends T> iterator;

        OfObjects(Iterator<? extends T> iterator, long size, int traits) {
            super(size, traits);
            this.iterator = Objects.requireNonNull(iterator);
        }

        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            Objects.requireNonNull(action);
            if (!iterator.hasNext()) {
                return false;
            }
            action.accept(iterator.next());
            return true;
        }

        @Override
        public Comparator<? super T> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }

    static final class OfInts extends Spliterators.AbstractIntSpliterator {
        private final PrimitiveIterator.OfInt iterator;

        OfInts(PrimitiveIterator.OfInt iterator, long size, int traits) {
            super(size, traits);
            this.iterator = Objects.requireNonNull(iterator);
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            Objects.requireNonNull(action);
            if (!iterator.hasNext()) {
                return false;
            }
            action.accept(iterator.nextInt());
            return true;
        }

        @Override
        public Comparator<? super Integer> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }

    static final class OfLongs extends Spliterators.AbstractLongSpliterator {
        private final PrimitiveIterator.OfLong iterator;

        OfLongs(PrimitiveIterator.OfLong iterator, long size, int traits) {
            super(size, traits);
            this.iterator = Objects.requireNonNull(iterator);
        }

        @Override
        public boolean tryAdvance(LongConsumer action) {
            Objects.requireNonNull(action);
            if (!iterator.hasNext()) {
                return false;
            }
            action.accept(iterator.nextLong());
            return true;
        }

        @Override
        public Comparator<? super Long> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }

    static final class OfDoubles extends Spliterators.AbstractDoubleSpliterator {
        private final PrimitiveIterator.OfDouble iterator;

        OfDoubles(PrimitiveIterator.OfDouble iterator, long size, int traits) {
            super(size, traits);
            this.iterator = Objects.requireNonNull(iterator);
        }

        @Override
        public boolean tryAdvance(DoubleConsumer action) {
            Objects.requireNonNull(action);
            if (!iterator.hasNext()) {
                return false;
            }
            action.accept(iterator.nextDouble());
            return true;
        }

        @Override
        public Comparator<? super Double> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }

    /** Looks at the collection only when it is first used. */
    static class OfCollection<T> implements Spliterator<T> {
        private final Collection<? extends T> collection;
        private final int traits;
        private Spliterator<T> bound;

        OfCollection(Collection<? extends T> collection, int traits) {
            this.collection = Objects.requireNonNull(collection);
            this.traits = traits;
        }

        Spliterator<T> bind() {
            return new OfObjects<T>(collection.iterator(), collection.size(), traits);
        }

        private Spliterator<T> bound() {
            if (bound == null) {
                bound = bind();
            }
            return bound;
        }

        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            return bound().tryAdvance(action);
        }

        @Override
        public void forEachRemaining(Consumer<? super T> action) {
            bound().forEachRemaining(action);
        }

        @Override
        public Spliterator<T> trySplit() {
            return bound().trySplit();
        }

        @Override
        public long estimateSize() {
            return bound().estimateSize();
        }

        @Override
        public int characteristics() {
            return traits;
        }

        @Override
        public Comparator<? super T> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }
}
