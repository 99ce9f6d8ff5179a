package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import moonbean.internal.Raw;

/** A spliterator over part of an array, which splits in halves. */
abstract class ArraySpliterator {
    int index;
    final int end;
    final int traits;

    ArraySpliterator(int from, int to, int traits) {
        this.index = from;
        this.end = to;
        this.traits = traits | Spliterator.SIZED | Spliterator.SUBSIZED;
    }

    public final long estimateSize() {
        return end - index;
    }

    public final int characteristics() {
        return traits;
    }

    /** Gives up the front half, and tells where it started. */
    final int skipHalf() {
        int from = index;
        index += (end - index) / 2;
        return from;
    }

    static final class OfObjects<T> extends ArraySpliterator implements Spliterator<T> {
        private final Object[] array;

        OfObjects(Object[] array, int from, int to, int traits) {
            super(from, to, traits);
            this.array = array;
        }

        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            Objects.requireNonNull(action);
            if (index >= end) {
                return false;
            }
            action.accept(Raw.<T>as(array[index++]));
            return true;
        }

        @Override
        public Spliterator<T> trySplit() {
            int from = skipHalf();
            return from == index ? null : new OfObjects<>(array, from, index, traits);
        }

        @Override
        public Comparator<? super T> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }

    static final class OfInts extends ArraySpliterator implements Spliterator.OfInt {
        private final int[] array;

        OfInts(int[] array, int from, int to, int traits) {
            super(from, to, traits);
            this.array = array;
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            Objects.requireNonNull(action);
            if (index >= end) {
                return false;
            }
            action.accept(array[index++]);
            return true;
        }

        @Override
        public Spliterator.OfInt trySplit() {
            int from = skipHalf();
            return from == index ? null : new OfInts(array, from, index, traits);
        }

        @Override
        public Comparator<? super Integer> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }

    static final class OfLongs extends ArraySpliterator implements Spliterator.OfLong {
        private final long[] array;

        OfLongs(long[] array, int from, int to, int traits) {
            super(from, to, traits);
            this.array = array;
        }

        @Override
        public boolean tryAdvance(LongConsumer action) {
            Objects.requireNonNull(action);
            if (index >= end) {
                return false;
            }
            action.accept(array[index++]);
            return true;
        }

        @Override
        public Spliterator.OfLong trySplit() {
            int from = skipHalf();
            return from == index ? null : new OfLongs(array, from, index, traits);
        }

        @Override
        public Comparator<? super Long> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }

    static final class OfDoubles extends ArraySpliterator implements Spliterator.OfDouble {
        private final double[] array;

        OfDoubles(double[] array, int from, int to, int traits) {
            super(from, to, traits);
            this.array = array;
        }

        @Override
        public boolean tryAdvance(DoubleConsumer action) {
            Objects.requireNonNull(action);
            if (index >= end) {
                return false;
            }
            action.accept(array[index++]);
            return true;
        }

        @Override
        public Spliterator.OfDouble trySplit() {
            int from = skipHalf();
            return from == index ? null : new OfDoubles(array, from, index, traits);
        }

        @Override
        public Comparator<? super Double> getComparator() {
            return Spliterators.naturalOrderOf(this);
        }
    }
}
