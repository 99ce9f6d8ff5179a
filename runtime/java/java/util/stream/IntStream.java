package java.util.stream;

import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import moonbean.internal.stream.IntStreams;

/** A lazy sequence of {@code int} values. */
public interface IntStream extends BaseStream<Integer, IntStream> {
    IntStream filter(IntPredicate predicate);

    IntStream map(IntUnaryOperator mapper);

    <U> Stream<U> mapToObj(IntFunction<? extends U> mapper);

    LongStream mapToLong(IntToLongFunction mapper);

    DoubleStream mapToDouble(IntToDoubleFunction mapper);

    IntStream flatMap(IntFunction<? extends IntStream> mapper);

    default IntStream mapMulti(IntMapMultiConsumer mapper) {
        return concat(this, empty()).mapMulti(mapper);
    }

    LongStream asLongStream();

    DoubleStream asDoubleStream();

    Stream<Integer> boxed();

    IntStream distinct();

    IntStream sorted();

    IntStream peek(IntConsumer action);

    default IntStream takeWhile(IntPredicate predicate) {
        return concat(this, empty()).takeWhile(predicate);
    }

    default IntStream dropWhile(IntPredicate predicate) {
        return concat(this, empty()).dropWhile(predicate);
    }

    void forEach(IntConsumer action);

    void forEachOrdered(IntConsumer action);

    int[] toArray();

    int reduce(int identity, IntBinaryOperator operator);

    OptionalInt reduce(IntBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner);

    int sum();

    OptionalDouble average();

    OptionalInt min();

    OptionalInt max();

    IntSummaryStatistics summaryStatistics();

    boolean anyMatch(IntPredicate predicate);

    boolean allMatch(IntPredicate predicate);

    boolean noneMatch(IntPredicate predicate);

    OptionalInt findFirst();

    OptionalInt findAny();

    @Override
    PrimitiveIterator.OfInt iterator();

    @Override
    Spliterator.OfInt spliterator();

    @Override
    IntStream sequential();

    @Override
    IntStream parallel();

    IntStream limit(long maxSize);

    IntStream skip(long count);

    long count();

    static Builder builder() {
        return IntStreams.builder();
    }

    static IntStream empty() {
        return IntStreams.of(new int[0], 0, 0);
    }

    static IntStream of(int value) {
        return IntStreams.of(new int[] {value}, 0, 1);
    }

    static IntStream of(int... values) {
        return IntStreams.of(values, 0, values.length);
    }

    static IntStream iterate(int seed, IntUnaryOperator next) {
        return IntStreams.iterate(seed, null, next);
    }

    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
        Objects.requireNonNull(hasNext);
        return IntStreams.iterate(seed, hasNext, next);
    }

    static IntStream generate(IntSupplier supplier) {
        return IntStreams.generate(supplier);
    }

    static IntStream range(int startInclusive, int endExclusive) {
        return IntStreams.range(startInclusive, endExclusive - 1, startInclusive >= endExclusive);
    }

    static IntStream rangeClosed(int startInclusive, int endInclusive) {
        return IntStreams.range(startInclusive, endInclusive, startInclusive > endInclusive);
    }

    static IntStream concat(IntStream a, IntStream b) {
        return IntStreams.concat(a, b);
    }

    /** Gathers values one by one for a stream. */
    interface Builder extends IntConsumer {
        @Override
        void accept(int value);

        default Builder add(int value) {
            accept(value);
            return this;
        }

        IntStream build();
    }

    /** Replaces a value with any number of values. */
    @FunctionalInterface
    interface IntMapMultiConsumer {
        void accept(int value, IntConsumer output);
    }
}
