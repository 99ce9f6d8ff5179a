package moonbean.internal;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import moonbean.internal.stream.DoubleStreams;
import moonbean.internal.stream.IntStreams;
import moonbean.internal.stream.LongStreams;
import moonbean.internal.stream.ObjectStreams;

/** Where arrays get their streams. */
public final class Streams {
    private Streams() {
    }

    public static <T> Stream<T> of(T[] array, int from, int to) {
        checkRange(array.length, from, to);
        return ObjectStreams.of(array, from, to);
    }

    public static IntStream of(int[] array, int from, int to) {
        checkRange(array.length, from, to);
        return IntStreams.of(array, from, to);
    }

    public static LongStream of(long[] array, int from, int to) {
        checkRange(array.length, from, to);
        return LongStreams.of(array, from, to);
    }

    public static DoubleStream of(double[] array, int from, int to) {
        checkRange(array.length, from, to);
        return DoubleStreams.of(array, from, to);
    }

    /** The elements that a supplier gives before its first null. */
    public static <T> Stream<T> untilNull(Supplier<T> supplier) {
        return ObjectStreams.untilNull(supplier);
    }

    /** The check that streams and spliterators over part of an array make. */
    public static void checkRange(int length, int from, int to) {
        if (from > to) {
            throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        }
        if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException("Array index out of range: " + (from < 0 ? from : to));
        }
    }
}
