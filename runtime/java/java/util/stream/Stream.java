package java.util.stream;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import moonbean.internal.Raw;
import moonbean.internal.stream.ObjectStreams;

/** A lazy sequence of references. */
public interface Stream<T> extends BaseStream<T, Stream<T>> {
    Stream<T> filter(Predicate<? super T> predicate);

    <R> Stream<R> map(Function<? super T, ? extends R> mapper);

    IntStream mapToInt(ToIntFunction<? super T> mapper);

    LongStream mapToLong(ToLongFunction<? super T> mapper);

    DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper);

    <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper);

    IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper);

    LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper);

    DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper);

    default <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        return Stream.<T>concat(this, empty()).mapMulti(mapper);
    }

    default IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
        return Stream.<T>concat(this, empty()).mapMultiToInt(mapper);
    }

    default LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
        return Stream.<T>concat(this, empty()).mapMultiToLong(mapper);
    }

    default DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
        return Stream.<T>concat(this, empty()).mapMultiToDouble(mapper);
    }

    default <R> Stream<R> gather(Gatherer<? super T, ?, R> gatherer) {
        return Stream.<T>concat(this, empty()).gather(gatherer);
    }

    Stream<T> distinct();

    Stream<T> sorted();

    Stream<T> sorted(Comparator<? super T> comparator);

    Stream<T> peek(Consumer<? super T> action);

    default Stream<T> takeWhile(Predicate<? super T> predicate) {
        return Stream.<T>concat(this, empty()).takeWhile(predicate);
    }

    default Stream<T> dropWhile(Predicate<? super T> predicate) {
        return Stream.<T>concat(this, empty()).dropWhile(predicate);
    }

    void forEach(Consumer<? super T> action);

    void forEachOrdered(Consumer<? super T> action);

    Object[] toArray();

    <A> A[] toArray(IntFunction<A[]> generator);

    default List<T> toList() {
        return Stream.<T>concat(this, empty()).toList();
    }

    T reduce(T identity, BinaryOperator<T> accumulator);

    <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner);

    Optional<T> reduce(BinaryOperator<T> accumulator);

    <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner);

    <R, A> R collect(Collector<? super T, A, R> collector);

    Optional<T> min(Comparator<? super T> comparator);

    Optional<T> max(Comparator<? super T> comparator);

    boolean anyMatch(Predicate<? super T> predicate);

    boolean allMatch(Predicate<? super T> predicate);

    boolean noneMatch(Predicate<? super T> predicate);

    Optional<T> findFirst();

    Optional<T> findAny();

    Stream<T> limit(long maxSize);

    Stream<T> skip(long count);

    long count();

    static <T> Builder<T> builder() {
        return ObjectStreams.builder();
    }

    static <T> Stream<T> empty() {
        return ObjectStreams.of(Raw.<T[]>as(new Object[0]), 0, 0);
    }

    static <T> Stream<T> of(T value) {
        return ObjectStreams.of(Raw.<T[]>as(new Object[] {value}), 0, 1);
    }

    static <T> Stream<T> ofNullable(T value) {
        return value == null ? empty() : of(value);
    }

    @SafeVarargs
    static <T> Stream<T> of(T... values) {
        return ObjectStreams.of(values, 0, values.length);
    }

    static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) {
        return ObjectStreams.iterate(seed, null, next);
    }

    static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
        Objects.requireNonNull(hasNext);
        return ObjectStreams.iterate(seed, hasNext, next);
    }

    static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        return ObjectStreams.generate(supplier);
    }

    static <T> Stream<T> concat(Stream<? extends T> a, Stream<? extends T> b) {
        return ObjectStreams.concat(a, b);
    }

    /** Gathers values one by one for a stream. */
    interface Builder<T> extends Consumer<T> {
        @Override
        void accept(T value);

        default Builder<T> add(T value) {
            accept(value);
            return this;
        }

        Stream<T> build();
    }
}
