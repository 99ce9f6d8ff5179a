package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import moonbean.internal.Streams;

/** Makes spliterators from arrays and iterators, and iterators from spliterators. */
public final class Spliterators {
    private static final int EXACT = Spliterator.SIZED | Spliterator.SUBSIZED;

    private Spliterators() {
    }

    public static <T> Spliterator<T> emptySpliterator() {
        return spliterator(new Object[0], 0);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int additionalCharacteristics) {
        return spliterator(array, 0, array.length, additionalCharacteristics);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int additionalCharacteristics) {
        Streams.checkRange(array.length, from, to);
        return new ArraySpliterator.OfObjects<>(array, from, to, additionalCharacteristics);
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> iterator, long size, int characteristics) {
        return new IteratorSpliterator.OfObjects<T>(iterator, size, sized(characteristics));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> iterator, int characteristics) {
        return new IteratorSpliterator.OfObjects<T>(iterator, Long.MAX_VALUE, characteristics & ~EXACT);
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> spliterator) {
        return new SpliteratorIterator.OfObjects<T>(spliterator);
    }

    public static Spliterator.OfInt emptyIntSpliterator() {
        return spliterator(new int[0], 0);
    }

    public static Spliterator.OfInt spliterator(int[] array, int additionalCharacteristics) {
        return spliterator(array, 0, array.length, additionalCharacteristics);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to, int additionalCharacteristics) {
        Streams.checkRange(array.length, from, to);
        return new ArraySpliterator.OfInts(array, from, to, additionalCharacteristics);
    }

    public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt iterator, long size, int characteristics) {
        return new IteratorSpliterator.OfInts(iterator, size, sized(characteristics));
    }

    public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt iterator, int characteristics) {
        return new IteratorSpliterator.OfInts(iterator, Long.MAX_VALUE, characteristics & ~EXACT);
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt spliterator) {
        return new SpliteratorIterator.OfInts(spliterator);
    }

    public static Spliterator.OfLong emptyLongSpliterator() {
        return spliterator(new long[0], 0);
    }

    public static Spliterator.OfLong spliterator(long[] array, int additionalCharacteristics) {
        return spliterator(array, 0, array.length, additionalCharacteristics);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to, int additionalCharacteristics) {
        Streams.checkRange(array.length, from, to);
        return new ArraySpliterator.OfLongs(array, from, to, additionalCharacteristics);
    }

    public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong iterator, long size, int characteristics) {
        return new IteratorSpliterator.OfLongs(iterator, size, sized(characteristics));
    }

    public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong iterator, int characteristics) {
        return new IteratorSpliterator.OfLongs(iterator, Long.MAX_VALUE, characteristics & ~EXACT);
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong spliterator) {
        return new SpliteratorIterator.OfLongs(spliterator);
    }

    public static Spliterator.OfDouble emptyDoubleSpliterator() {
        return spliterator(new double[0], 0);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int additionalCharacteristics) {
        return spliterator(array, 0, array.length, additionalCharacteristics);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to, int additionalCharacteristics) {
        Streams.checkRange(array.length, from, to);
        return new ArraySpliterator.OfDoubles(array, from, to, additionalCharacteristics);
    }

    public static Spliterator.OfDouble spliterator(
            PrimitiveIterator.OfDouble iterator, long size, int characteristics) {
        return new IteratorSpliterator.OfDoubles(iterator, size, sized(characteristics));
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(
            PrimitiveIterator.OfDouble iterator, int characteristics) {
        return new IteratorSpliterator.OfDoubles(iterator, Long.MAX_VALUE, characteristics & ~EXACT);
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble spliterator) {
        return new SpliteratorIterator.OfDoubles(spliterator);
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> collection, int characteristics) {
        return new IteratorSpliterator.OfCollection<T>(collection, sized(characteristics));
    }

    private static int sized(int traits) {
        return (traits & Spliterator.CONCURRENT) == 0 ? traits | EXACT : traits;
    }

    static <T> Comparator<T> naturalOrderOf(Spliterator<T> spliterator) {
        if (!spliterator.hasCharacteristics(Spliterator.SORTED)) {
            throw new IllegalStateException();
        }
        return null;
    }

    /** The size of a source that splits by copying ever longer batches off its front. */
    private static final class Batches {
        private static final int GROWTH = 1024;

        final int traits;
        long remaining;
        private int previous;

        Batches(long estimate, int traits) {
            this.remaining = estimate;
            this.traits = (traits & Spliterator.SIZED) == 0 ? traits : traits | EXACT;
        }

        int nextLength() {
            return remaining <= 1 ? 0 : (int) Math.min(remaining, previous + GROWTH);
        }

        /** Tells whether the batch has anything in it. */
        boolean took(int count) {
            previous = count;
            if (remaining != Long.MAX_VALUE) {
                remaining -= count;
            }
            return count > 0;
        }
    }

    /** A spliterator of references that needs only {@code tryAdvance}. */
    public abstract static class AbstractSpliterator<T> implements Spliterator<T> {
        private final Batches batches;

        protected AbstractSpliterator(long estimate, int additionalCharacteristics) {
            batches = new Batches(estimate, additionalCharacteristics);
        }

        @Override
        public Spliterator<T> trySplit() {
            Object[] batch = new Object[batches.nextLength()];
            int[] count = {0};
            Consumer<T> store = value -> batch[count[0]++] = value;
            boolean more = true;
            while (more && count[0] < batch.length) {
                more = tryAdvance(store);
            }
            return batches.took(count[0]) ? spliterator(batch, 0, count[0], characteristics()) : null;
        }

        @Override
        public long estimateSize() {
            return batches.remaining;
        }

        @Override
        public int characteristics() {
            return batches.traits;
        }
    }

    /** A spliterator of {@code int} values that needs only {@code tryAdvance}. */
    public abstract static class AbstractIntSpliterator implements Spliterator.OfInt {
        private final Batches batches;

        protected AbstractIntSpliterator(long estimate, int additionalCharacteristics) {
            batches = new Batches(estimate, additionalCharacteristics);
        }

        @Override
        public Spliterator.OfInt trySplit() {
            int[] batch = new int[batches.nextLength()];
            int[] count = {0};
            IntConsumer store = value -> batch[count[0]++] = value;
            boolean more = true;
            while (more && count[0] < batch.length) {
                more = tryAdvance(store);
            }
            return batches.took(count[0]) ? spliterator(batch, 0, count[0], characteristics()) : null;
        }

        @Override
        public long estimateSize() {
            return batches.remaining;
        }

        @Override
        public int characteristics() {
            return batches.traits;
        }
    }

    /** A spliterator of {@code long} values that needs only {@code tryAdvance}. */
    public abstract static class AbstractLongSpliterator implements Spliterator.OfLong {
        private final Batches batches;

        protected AbstractLongSpliterator(long estimate, int additionalCharacteristics) {
            batches = new Batches(estimate, additionalCharacteristics);
        }

        @Override
        public Spliterator.OfLong trySplit() {
            long[] batch = new long[batches.nextLength()];
            int[] count = {0};
            LongConsumer store = value -> batch[count[0]++] = value;
            boolean more = true;
            while (more && count[0] < batch.length) {
                more = tryAdvance(store);
            }
            return batches.took(count[0]) ? spliterator(batch, 0, count[0], characteristics()) : null;
        }

        @Override
        public long estimateSize() {
            return batches.remaining;
        }

        @Override
        public int characteristics() {
            return batches.traits;
        }
    }

    /** A spliterator of {@code double} values that needs only {@code tryAdvance}. */
    public abstract static class AbstractDoubleSpliterator implements Spliterator.OfDouble {
        private final Batches batches;

        protected AbstractDoubleSpliterator(long estimate, int additionalCharacteristics) {
            batches = new Batches(estimate, additionalCharacteristics);
        }

        @Override
        public Spliterator.OfDouble trySplit() {
            double[] batch = new double[batches.nextLength()];
            int[] count = {0};
            DoubleConsumer store = value -> batch[count[0]++] = value;
            boolean more = true;
            while (more && count[0] < batch.length) {
                more = tryAdvance(store);
            }
            return batches.took(count[0]) ? spliterator(batch, 0, count[0], characteristics()) : null;
        }

        @Override
        public long estimateSize() {
            return batches.remaining;
        }

        @Override
        public int characteristics() {
            return batches.traits;
        }
    }
}
