package java.util.stream;

import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import moonbean.internal.stream.LongStreams;

/** A lazy sequence of {@code long} values. */
public interface LongStream extends BaseStream<Long, LongStream> {
    LongStream filter(LongPredicate predicate);

    LongStream map(LongUnaryOperator mapper);

    <U> Stream<U> mapToObj(LongFunction<? extends U> mapper);

    IntStream mapToInt(LongToIntFunction mapper);

    DoubleStream mapToDouble(LongToDoubleFunction mapper);

    LongStream flatMap(LongFunction<? extends LongStream> mapper);

    default LongStream mapMulti(LongMapMultiConsumer mapper) {
        return concat(this, empty()).mapMulti(mapper);
    }

    DoubleStream asDoubleStream();

    Stream<Long> boxed();

    LongStream distinct();

    LongStream sorted();

    LongStream peek(LongConsumer action);

    default LongStream takeWhile(LongPredicate predicate) {
        return concat(this, empty()).takeWhile(predicate);
    }

    default LongStream dropWhile(LongPredicate predicate) {
        return concat(this, empty()).dropWhile(predicate);
    }

    void forEach(LongConsumer action);

    void forEachOrdered(LongConsumer action);

    long[] toArray();

    long reduce(long identity, LongBinaryOperator operator);

    OptionalLong reduce(LongBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner);

    long sum();

    OptionalDouble average();

    OptionalLong min();

    OptionalLong max();

    LongSummaryStatistics summaryStatistics();

    boolean anyMatch(LongPredicate predicate);

    boolean allMatch(LongPredicate predicate);

    boolean noneMatch(LongPredicate predicate);

    OptionalLong findFirst();

    OptionalLong findAny();

    @Override
    PrimitiveIterator.OfLong iterator();

    @Override
    Spliterator.OfLong spliterator();

    @Override
    LongStream sequential();

    @Override
    LongStream parallel();

    LongStream limit(long maxSize);

    LongStream skip(long count);

    long count();

    static Builder builder() {
        return LongStreams.builder();
    }

    static LongStream empty() {
        return LongStreams.of(new long[0], 0, 0);
    }

    static LongStream of(long value) {
        return LongStreams.of(new long[] {value}, 0, 1);
    }

    static LongStream of(long... values) {
        return LongStreams.of(values, 0, values.length);
    }

    static LongStream iterate(long seed, LongUnaryOperator next) {
        return LongStreams.iterate(seed, null, next);
    }

    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
        Objects.requireNonNull(hasNext);
        return LongStreams.iterate(seed, hasNext, next);
    }

    static LongStream generate(LongSupplier supplier) {
        return LongStreams.generate(supplier);
    }

    static LongStream range(long startInclusive, long endExclusive) {
        return LongStreams.range(startInclusive, endExclusive - 1, startInclusive >= endExclusive);
    }

    static LongStream rangeClosed(long startInclusive, long endInclusive) {
        return LongStreams.range(startInclusive, endInclusive, startInclusive > endInclusive);
    }

    static LongStream concat(LongStream a, LongStream b) {
        return LongStreams.concat(a, b);
    }

    /** Gathers values one by one for a stream. */
    interface Builder extends LongConsumer {
        @Override
        void accept(long value);

        default Builder add(long value) {
            accept(value);
            return this;
        }

        LongStream build();
    }

    /** Replaces a value with any number of values. */
    @FunctionalInterface
    interface LongMapMultiConsumer {
        void accept(long value, LongConsumer output);
    }
}
