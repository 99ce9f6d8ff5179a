package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Accumulators.Reduction;
import java.util.stream.Accumulators.Tally;
import java.util.stream.Collector.Characteristics;
import moonbean.internal.CompensatedSum;
import moonbean.internal.Raw;
import moonbean.internal.text.CodePoints;

/** The standard collectors. */
public final class Collectors {
    private Collectors() {
    }

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> collectionFactory) {
        return Collector.<T, C>of(collectionFactory, (all, element) -> all.add(element), Accumulators::addAll);
    }

    public static <T> Collector<T, ?, List<T>> toList() {
        return Collectors.<T, List<T>>toCollection(() -> new ArrayList<T>());
    }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), list -> List.copyOf(list));
    }

    public static <T> Collector<T, ?, Set<T>> toSet() {
        return Collector.<T, Set<T>>of(() -> new HashSet<T>(), (set, element) -> set.add(element),
                Accumulators::addAll, Characteristics.UNORDERED);
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toSet(), set -> Set.copyOf(set));
    }

    public static Collector<CharSequence, ?, String> joining() {
        return Collector.<CharSequence, StringJoiner, String>of(() -> new StringJoiner(""),
                (all, text) -> all.add(CodePoints.contentOf(text)), StringJoiner::merge, StringJoiner::toString);
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(
            CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        return Collector.<CharSequence, StringJoiner, String>of(() -> new StringJoiner(delimiter, prefix, suffix),
                StringJoiner::add, StringJoiner::merge, StringJoiner::toString);
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(
            Function<? super T, ? extends U> mapper, Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return Accumulators.<T, A, R>feeding(downstream, (all, element) -> add.accept(all, mapper.apply(element)));
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(
            Function<? super T, ? extends Stream<? extends U>> mapper, Collector<? super U, A, R> downstream) {
        BiConsumer<A, ? super U> add = downstream.accumulator();
        return Accumulators.<T, A, R>feeding(downstream, (all, element) -> {
            try (Stream<? extends U> inner = mapper.apply(element)) {
                if (inner != null) {
                    inner.forEach(value -> add.accept(all, value));
                }
            }
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(
            Predicate<? super T> predicate, Collector<? super T, A, R> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        return Accumulators.<T, A, R>feeding(downstream, (all, element) -> {
            if (predicate.test(element)) {
                add.accept(all, element);
            }
        });
    }

    public static <T, A, R, RR> Collector<T, A, RR> collectingAndThen(
            Collector<T, A, R> downstream, Function<R, RR> finisher) {
        return new SimpleCollector<T, A, RR>(downstream.supplier(), downstream.accumulator(), downstream.combiner(),
                downstream.finisher().andThen(finisher),
                CollectorTraits.copyOf(downstream.characteristics()).with(Characteristics.IDENTITY_FINISH, false));
    }

    public static <T> Collector<T, ?, Long> counting() {
        return Collector.<T, Tally, Long>of(Tally::new, (tally, element) -> tally.count++, Tally::merge,
                tally -> (long) tally.count);
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> comparator) {
        return reducing(BinaryOperator.<T>minBy(comparator));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> comparator) {
        return reducing(BinaryOperator.<T>maxBy(comparator));
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> mapper) {
        return Collector.<T, int[], Integer>of(() -> new int[1], (sum, element) -> sum[0] += mapper.applyAsInt(element),
                (left, right) -> new int[] {left[0] + right[0]}, sum -> sum[0]);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> mapper) {
        return Collector.<T, Tally, Long>of(Tally::new, (tally, element) -> tally.add(mapper.applyAsLong(element)),
                Tally::merge, tally -> tally.total);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> mapper) {
        return Collector.<T, CompensatedSum, Double>of(CompensatedSum::new,
                (sum, element) -> sum.accept(mapper.applyAsDouble(element)), CompensatedSum::merge,
                CompensatedSum::total);
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> mapper) {
        return Collector.<T, Tally, Double>of(Tally::new, (tally, element) -> tally.add(mapper.applyAsInt(element)),
                Tally::merge, Tally::mean);
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> mapper) {
        return Collector.<T, Tally, Double>of(Tally::new, (tally, element) -> tally.add(mapper.applyAsLong(element)),
                Tally::merge, Tally::mean);
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> mapper) {
        return Collector.<T, CompensatedSum, Double>of(CompensatedSum::new,
                (sum, element) -> sum.accept(mapper.applyAsDouble(element)), CompensatedSum::merge,
                sum -> sum.count == 0 ? 0.0 : sum.total() / sum.count);
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> mapper) {
        return Collector.<T, IntSummaryStatistics>of(IntSummaryStatistics::new,
                (statistics, element) -> statistics.accept(mapper.applyAsInt(element)),
                (left, right) -> {
                    left.combine(right);
                    return left;
                });
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> mapper) {
        return Collector.<T, LongSummaryStatistics>of(LongSummaryStatistics::new,
                (statistics, element) -> statistics.accept(mapper.applyAsLong(element)),
                (left, right) -> {
                    left.combine(right);
                    return left;
                });
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> mapper) {
        return Collector.<T, DoubleSummaryStatistics>of(DoubleSummaryStatistics::new,
                (statistics, element) -> statistics.accept(mapper.applyAsDouble(element)),
                (left, right) -> {
                    left.combine(right);
                    return left;
                });
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return Collectors.<T, T>reducing(identity, element -> element, operator);
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        return Collector.<T, Reduction<T>, Optional<T>>of(() -> new Reduction<T>(operator, false, null),
                Reduction::add, Reduction::merge, reduction -> Optional.ofNullable(reduction.result));
    }

    public static <T, U> Collector<T, ?, U> reducing(
            U identity, Function<? super T, ? extends U> mapper, BinaryOperator<U> operator) {
        return Collector.<T, Reduction<U>, U>of(() -> new Reduction<U>(operator, true, identity),
                (reduction, element) -> reduction.add(mapper.apply(element)), Reduction::merge,
                reduction -> reduction.result);
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(
            Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        Supplier<Map<K, D>> factory = () -> new HashMap<K, D>();
        return groupingBy(classifier, factory, downstream);
    }

    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> classifier, Supplier<M> mapFactory,
            Collector<? super T, A, D> downstream) {
        CollectorTraits traits = new CollectorTraits();
        return Accumulators.<T, K, A, D, M>groups(classifier, mapFactory, downstream, traits);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper) {
        Supplier<Map<K, U>> factory = () -> new HashMap<K, U>();
        return Accumulators.<T, K, U, Map<K, U>>uniqueKeys(keyMapper, valueMapper, factory);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper,
            BinaryOperator<U> mergeFunction) {
        Supplier<Map<K, U>> factory = () -> new HashMap<K, U>();
        return toMap(keyMapper, valueMapper, mergeFunction, factory);
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper,
            BinaryOperator<U> mergeFunction, Supplier<M> mapFactory) {
        return Accumulators.<T, K, U, M>mergedKeys(keyMapper, valueMapper, mergeFunction, mapFactory);
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier) {
        return groupingByConcurrent(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        Supplier<ConcurrentMap<K, D>> factory = () -> new ConcurrentHashMap<K, D>();
        return groupingByConcurrent(classifier, factory, downstream);
    }

    public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Supplier<M> mapFactory,
            Collector<? super T, A, D> downstream) {
        CollectorTraits traits = new CollectorTraits(Characteristics.CONCURRENT, Characteristics.UNORDERED);
        return Accumulators.<T, K, A, D, M>groups(classifier, mapFactory, downstream, traits);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper) {
        Supplier<ConcurrentMap<K, U>> factory = () -> new ConcurrentHashMap<K, U>();
        return Accumulators.<T, K, U, ConcurrentMap<K, U>>uniqueKeys(keyMapper, valueMapper, factory,
                Characteristics.CONCURRENT, Characteristics.UNORDERED);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper,
            BinaryOperator<U> mergeFunction) {
        Supplier<ConcurrentMap<K, U>> factory = () -> new ConcurrentHashMap<K, U>();
        return toConcurrentMap(keyMapper, valueMapper, mergeFunction, factory);
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper,
            BinaryOperator<U> mergeFunction, Supplier<M> mapFactory) {
        return Accumulators.<T, K, U, M>mergedKeys(keyMapper, valueMapper, mergeFunction, mapFactory,
                Characteristics.CONCURRENT, Characteristics.UNORDERED);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper) {
        Objects.requireNonNull(keyMapper, "keyMapper");
        Objects.requireNonNull(valueMapper, "valueMapper");
        return collectingAndThen(Collectors.<T, K, U>toMap(keyMapper, valueMapper), map -> Map.copyOf(map));
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper,
            BinaryOperator<U> mergeFunction) {
        Objects.requireNonNull(keyMapper, "keyMapper");
        Objects.requireNonNull(valueMapper, "valueMapper");
        Objects.requireNonNull(mergeFunction, "mergeFunction");
        return collectingAndThen(
                Collectors.<T, K, U>toMap(keyMapper, valueMapper, mergeFunction), map -> Map.copyOf(map));
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> predicate) {
        return partitioningBy(predicate, Collectors.<T>toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
            Predicate<? super T> predicate, Collector<? super T, A, D> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        BinaryOperator<A> combiner = downstream.combiner();
        boolean finished = Accumulators.isIdentity(downstream);
        return new SimpleCollector<T, Partition<A>, Map<Boolean, D>>(
                () -> new Partition<A>(downstream.supplier().get(), downstream.supplier().get()),
                (sides, element) -> add.accept(predicate.test(element) ? sides.accepted : sides.rejected, element),
                (left, right) -> new Partition<A>(
                        combiner.apply(left.accepted, right.accepted), combiner.apply(left.rejected, right.rejected)),
                sides -> finished ? Raw.<Partition<D>>as(sides) : new Partition<D>(
                        downstream.finisher().apply(sides.accepted), downstream.finisher().apply(sides.rejected)),
                new CollectorTraits().with(Characteristics.IDENTITY_FINISH, finished));
    }

    public static <T, R1, R2, R> Collector<T, ?, R> teeing(Collector<? super T, ?, R1> downstream1,
            Collector<? super T, ?, R2> downstream2, BiFunction<? super R1, ? super R2, R> merger) {
        Objects.requireNonNull(downstream1, "downstream1");
        Objects.requireNonNull(downstream2, "downstream2");
        Objects.requireNonNull(merger, "merger");
        return Accumulators.tee(downstream1, downstream2, merger);
    }
}
