package java.util.stream;

import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import moonbean.internal.stream.DoubleStreams;

/** A lazy sequence of {@code double} values. */
public interface DoubleStream extends BaseStream<Double, DoubleStream> {
    DoubleStream filter(DoublePredicate predicate);

    DoubleStream map(DoubleUnaryOperator mapper);

    <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper);

    IntStream mapToInt(DoubleToIntFunction mapper);

    LongStream mapToLong(DoubleToLongFunction mapper);

    DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper);

    default DoubleStream mapMulti(DoubleMapMultiConsumer mapper) {
        return concat(this, empty()).mapMulti(mapper);
    }

    Stream<Double> boxed();

    DoubleStream distinct();

    DoubleStream sorted();

    DoubleStream peek(DoubleConsumer action);

    default DoubleStream takeWhile(DoublePredicate predicate) {
        return concat(this, empty()).takeWhile(predicate);
    }

    default DoubleStream dropWhile(DoublePredicate predicate) {
        return concat(this, empty()).dropWhile(predicate);
    }

    void forEach(DoubleConsumer action);

    void forEachOrdered(DoubleConsumer action);

    double[] toArray();

    double reduce(double identity, DoubleBinaryOperator operator);

    OptionalDouble reduce(DoubleBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner);

    double sum();

    OptionalDouble average();

    OptionalDouble min();

    OptionalDouble max();

    DoubleSummaryStatistics summaryStatistics();

    boolean anyMatch(DoublePredicate predicate);

    boolean allMatch(DoublePredicate predicate);

    boolean noneMatch(DoublePredicate predicate);

    OptionalDouble findFirst();

    OptionalDouble findAny();

    @Override
    PrimitiveIterator.OfDouble iterator();

    @Override
    Spliterator.OfDouble spliterator();

    @Override
    DoubleStream sequential();

    @Override
    DoubleStream parallel();

    DoubleStream limit(long maxSize);

    DoubleStream skip(long count);

    long count();

    static Builder builder() {
        return DoubleStreams.builder();
    }

    static DoubleStream empty() {
        return DoubleStreams.of(new double[0], 0, 0);
    }

    static DoubleStream of(double value) {
        return DoubleStreams.of(new double[] {value}, 0, 1);
    }

    static DoubleStream of(double... values) {
        return DoubleStreams.of(values, 0, values.length);
    }

    static DoubleStream iterate(double seed, DoubleUnaryOperator next) {
        return DoubleStreams.iterate(seed, null, next);
    }

    static DoubleStream iterate(double seed, DoublePredicate hasNext, DoubleUnaryOperator next) {
        Objects.requireNonNull(hasNext);
        return DoubleStreams.iterate(seed, hasNext, next);
    }

    static DoubleStream generate(DoubleSupplier supplier) {
        return DoubleStreams.generate(supplier);
    }

    static DoubleStream concat(DoubleStream a, DoubleStream b) {
        return DoubleStreams.concat(a, b);
    }

    /** Gathers values one by one for a stream. */
    interface Builder extends DoubleConsumer {
        @Override
        void accept(double value);

        default Builder add(double value) {
            accept(value);
            return this;
        }

        DoubleStream build();
    }

    /** Replaces a value with any number of values. */
    @FunctionalInterface
    interface DoubleMapMultiConsumer {
        void accept(double value, DoubleConsumer output);
    }
}
