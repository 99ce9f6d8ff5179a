package java.util.stream;

import java.util.Spliterator;
import java.util.function.Supplier;
import moonbean.internal.stream.DoubleStreams;
import moonbean.internal.stream.IntStreams;
import moonbean.internal.stream.LongStreams;
import moonbean.internal.stream.ObjectStreams;

/** Makes streams from spliterators. */
public final class StreamSupport {
    private StreamSupport() {
    }

    public static <T> Stream<T> stream(Spliterator<T> spliterator, boolean parallel) {
        return stream(() -> spliterator, traitsOf(spliterator), parallel);
    }

    public static <T> Stream<T> stream(
            Supplier<? extends Spliterator<T>> supplier, int characteristics, boolean parallel) {
        return ObjectStreams.of(supplier, characteristics, parallel);
    }

    public static IntStream intStream(Spliterator.OfInt spliterator, boolean parallel) {
        return intStream(() -> spliterator, traitsOf(spliterator), parallel);
    }

    public static IntStream intStream(
            Supplier<? extends Spliterator.OfInt> supplier, int characteristics, boolean parallel) {
        return IntStreams.of(supplier, characteristics, parallel);
    }

    public static LongStream longStream(Spliterator.OfLong spliterator, boolean parallel) {
        return longStream(() -> spliterator, traitsOf(spliterator), parallel);
    }

    public static LongStream longStream(
            Supplier<? extends Spliterator.OfLong> supplier, int characteristics, boolean parallel) {
        return LongStreams.of(supplier, characteristics, parallel);
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble spliterator, boolean parallel) {
        return doubleStream(() -> spliterator, traitsOf(spliterator), parallel);
    }

    public static DoubleStream doubleStream(
            Supplier<? extends Spliterator.OfDouble> supplier, int characteristics, boolean parallel) {
        return DoubleStreams.of(supplier, characteristics, parallel);
    }

    /** A stream counts as sorted only in natural order. */
    private static int traitsOf(Spliterator<?> spliterator) {
        int traits = spliterator.characteristics();
        boolean ownOrder = (traits & Spliterator.SORTED) != 0 && spliterator.getComparator() != null;
        return ownOrder ? traits - Spliterator.SORTED : traits;
    }
}
