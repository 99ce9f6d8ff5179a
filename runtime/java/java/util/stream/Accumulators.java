package java.util.stream;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** The mutable containers and shared steps of the standard collectors. */
final class Accumulators {
    private Accumulators() {
    }

    static <T, C extends Collection<T>> C addAll(C left, C right) {
        left.addAll(right);
        return left;
    }

    static <K, V> void putOnce(Map<K, V> map, K key, V value) {
        V earlier = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (earlier != null) {
            throw new IllegalStateException(
                    "Duplicate key " + key + " (attempted merging values " + earlier + " and " + value + ")");
        }
    }

    static <K, V, M extends Map<K, V>> BinaryOperator<M> merging(BinaryOperator<V> merge) {
        return (left, right) -> {
            for (Map.Entry<K, V> entry : right.entrySet()) {
                left.merge(entry.getKey(), entry.getValue(), merge);
            }
            return left;
        };
    }

    static <T, K, U, M extends Map<K, U>> Collector<T, M, M> uniqueKeys(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper, Supplier<M> factory, Collector.Characteristics... traits) {
        BiConsumer<M, T> add = (map, element) -> {
            K key = keyMapper.apply(element);
            U value = valueMapper.apply(element);
            putOnce(map, key, value);
        };
        return Collector.of(factory, add, (left, right) -> {
            for (Map.Entry<K, U> entry : right.entrySet()) {
                putOnce(left, entry.getKey(), entry.getValue());
            }
            return left;
        }, traits);
    }

    static <T, K, U, M extends Map<K, U>> Collector<T, M, M> mergedKeys(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper, BinaryOperator<U> merge, Supplier<M> factory,
            Collector.Characteristics... traits) {
        BiConsumer<M, T> add = (map, element) -> map.merge(keyMapper.apply(element), valueMapper.apply(element), merge);
        return Collector.of(factory, add, Accumulators.<K, U, M>merging(merge), traits);
    }

    /** The map holds the downstream's containers at first, and their results in the end. */
    @SuppressWarnings("unchecked")
    static <T, K, A, D, M extends Map<K, D>> Collector<T, Map<K, A>, M> groups(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream,
            CollectorTraits traits) {
        Supplier<A> supplier = downstream.supplier();
        BiConsumer<A, ? super T> accumulator = downstream.accumulator();
        Function<K, A> start = key -> supplier.get();
        BiConsumer<Map<K, A>, T> add = (map, element) -> {
            K key = classifier.apply(element);
            Objects.requireNonNull(key, "element cannot be mapped to a null key");
            accumulator.accept(map.computeIfAbsent(key, start), element);
        };
        boolean finished = isIdentity(downstream);
        Function<Map<K, A>, M> finish = map -> {
            if (!finished) {
                Function<A, D> finisher = downstream.finisher();
                map.replaceAll((key, container) -> (A) finisher.apply(container));
            }
            return (M) map;
        };
        return new SimpleCollector<T, Map<K, A>, M>(() -> (Map<K, A>) factory.get(), add,
                Accumulators.<K, A, Map<K, A>>merging(downstream.combiner()), finish,
                traits.with(Collector.Characteristics.IDENTITY_FINISH, finished));
    }

    static boolean isIdentity(Collector<?, ?, ?> collector) {
        return collector.characteristics().contains(Collector.Characteristics.IDENTITY_FINISH);
    }

    /** The downstream collector, fed by another accumulator. */
    static <T, A, R> Collector<T, A, R> feeding(Collector<?, A, R> downstream, BiConsumer<A, T> accumulator) {
        return new SimpleCollector<T, A, R>(downstream.supplier(), accumulator, downstream.combiner(),
                downstream.finisher(), downstream.characteristics());
    }

    static <T, A, B, X, Y, R> Collector<T, Pair<A, B>, R> tee(
            Collector<? super T, A, X> one, Collector<? super T, B, Y> two,
            BiFunction<? super X, ? super Y, R> merger) {
        BiConsumer<A, ? super T> addToOne = one.accumulator();
        BiConsumer<B, ? super T> addToTwo = two.accumulator();
        CollectorTraits traits = new CollectorTraits();
        for (Collector.Characteristics trait : one.characteristics()) {
            traits.with(trait, two.characteristics().contains(trait));
        }
        return new SimpleCollector<T, Pair<A, B>, R>(
                () -> new Pair<A, B>(one.supplier().get(), two.supplier().get()),
                (pair, element) -> {
                    addToOne.accept(pair.first, element);
                    addToTwo.accept(pair.second, element);
                },
                (left, right) -> new Pair<A, B>(
                        one.combiner().apply(left.first, right.first), two.combiner().apply(left.second, right.second)),
                pair -> merger.apply(one.finisher().apply(pair.first), two.finisher().apply(pair.second)),
                traits.with(Collector.Characteristics.IDENTITY_FINISH, false));
    }

    static final class Pair<A, B> {
        final A first;
        final B second;

        Pair(A first, B second) {
            this.first = first;
            this.second = second;
        }
    }

    /** Counts in a double, which is exact as far as any program gets and costs less than a long on most VMs. */
    static final class Tally {
        double count;
        long total;

        void add(long value) {
            count++;
            total += value;
        }

        Tally merge(Tally other) {
            count += other.count;
            total += other.total;
            return this;
        }

        Double mean() {
            return count == 0 ? 0.0 : total / count;
        }
    }

    static final class Reduction<T> {
        private final BinaryOperator<T> operator;
        private boolean started;
        T result;

        Reduction(BinaryOperator<T> operator, boolean started, T identity) {
            this.operator = operator;
            this.started = started;
            this.result = identity;
        }

        void add(T value) {
            result = started ? operator.apply(result, value) : value;
            started = true;
        }

        Reduction<T> merge(Reduction<T> other) {
            if (other.started) {
                add(other.result);
            }
            return this;
        }
    }
}
