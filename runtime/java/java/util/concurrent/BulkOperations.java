package java.util.concurrent;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;

/** The bulk operations of {@link ConcurrentHashMap}. With one thread, the parallelism threshold has no say. */
abstract class BulkOperations<K, V> extends NullFreeMap<K, V> {
    public void forEach(long threshold, BiConsumer<? super K, ? super V> action) {
        forEach(action);
    }

    public <U> void forEach(
            long threshold, BiFunction<? super K, ? super V, ? extends U> transformer, Consumer<? super U> action) {
        visit(entrySet(), onEntry(transformer), action);
    }

    public <U> U search(long threshold, BiFunction<? super K, ? super V, ? extends U> function) {
        return find(entrySet(), onEntry(function));
    }

    public <U> U reduce(
            long threshold,
            BiFunction<? super K, ? super V, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(entrySet(), onEntry(transformer), reducer);
    }

    public double reduceToDouble(
            long threshold,
            ToDoubleBiFunction<? super K, ? super V> transformer,
            double basis,
            DoubleBinaryOperator reducer) {
        Objects.requireNonNull(transformer);
        ToDoubleFunction<Map.Entry<K, V>> onEntry = entry -> transformer.applyAsDouble(entry.getKey(), entry.getValue());
        return reduceEntriesToDouble(threshold, onEntry, basis, reducer);
    }

    public long reduceToLong(
            long threshold,
            ToLongBiFunction<? super K, ? super V> transformer,
            long basis,
            LongBinaryOperator reducer) {
        Objects.requireNonNull(transformer);
        ToLongFunction<Map.Entry<K, V>> onEntry = entry -> transformer.applyAsLong(entry.getKey(), entry.getValue());
        return reduceEntriesToLong(threshold, onEntry, basis, reducer);
    }

    public int reduceToInt(
            long threshold, ToIntBiFunction<? super K, ? super V> transformer, int basis, IntBinaryOperator reducer) {
        Objects.requireNonNull(transformer);
        ToIntFunction<Map.Entry<K, V>> onEntry = entry -> transformer.applyAsInt(entry.getKey(), entry.getValue());
        return reduceEntriesToInt(threshold, onEntry, basis, reducer);
    }

    public void forEachKey(long threshold, Consumer<? super K> action) {
        keySet().forEach(action);
    }

    public <U> void forEachKey(
            long threshold, Function<? super K, ? extends U> transformer, Consumer<? super U> action) {
        visit(keySet(), transformer, action);
    }

    public <U> U searchKeys(long threshold, Function<? super K, ? extends U> function) {
        return find(keySet(), function);
    }

    public K reduceKeys(long threshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return fold(keySet(), Function.<K>identity(), reducer);
    }

    public <U> U reduceKeys(
            long threshold,
            Function<? super K, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(keySet(), transformer, reducer);
    }

    public double reduceKeysToDouble(
            long threshold, ToDoubleFunction<? super K> transformer, double basis, DoubleBinaryOperator reducer) {
        return keySet().stream().mapToDouble(transformer).reduce(basis, reducer);
    }

    public long reduceKeysToLong(
            long threshold, ToLongFunction<? super K> transformer, long basis, LongBinaryOperator reducer) {
        return keySet().stream().mapToLong(transformer).reduce(basis, reducer);
    }

    public int reduceKeysToInt(
            long threshold, ToIntFunction<? super K> transformer, int basis, IntBinaryOperator reducer) {
        return keySet().stream().mapToInt(transformer).reduce(basis, reducer);
    }

    public void forEachValue(long threshold, Consumer<? super V> action) {
        values().forEach(action);
    }

    public <U> void forEachValue(
            long threshold, Function<? super V, ? extends U> transformer, Consumer<? super U> action) {
        visit(values(), transformer, action);
    }

    public <U> U searchValues(long threshold, Function<? super V, ? extends U> function) {
        return find(values(), function);
    }

    public V reduceValues(long threshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return fold(values(), Function.<V>identity(), reducer);
    }

    public <U> U reduceValues(
            long threshold,
            Function<? super V, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(values(), transformer, reducer);
    }

    public double reduceValuesToDouble(
            long threshold, ToDoubleFunction<? super V> transformer, double basis, DoubleBinaryOperator reducer) {
        return values().stream().mapToDouble(transformer).reduce(basis, reducer);
    }

    public long reduceValuesToLong(
            long threshold, ToLongFunction<? super V> transformer, long basis, LongBinaryOperator reducer) {
        return values().stream().mapToLong(transformer).reduce(basis, reducer);
    }

    public int reduceValuesToInt(
            long threshold, ToIntFunction<? super V> transformer, int basis, IntBinaryOperator reducer) {
        return values().stream().mapToInt(transformer).reduce(basis, reducer);
    }

    public void forEachEntry(long threshold, Consumer<? super Map.Entry<K, V>> action) {
        entrySet().forEach(action);
    }

    public <U> void forEachEntry(
            long threshold, Function<Map.Entry<K, V>, ? extends U> transformer, Consumer<? super U> action) {
        visit(entrySet(), transformer, action);
    }

    public <U> U searchEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> function) {
        return find(entrySet(), function);
    }

    public Map.Entry<K, V> reduceEntries(
            long threshold, BiFunction<Map.Entry<K, V>, Map.Entry<K, V>, ? extends Map.Entry<K, V>> reducer) {
        return fold(entrySet(), Function.<Map.Entry<K, V>>identity(), reducer);
    }

    public <U> U reduceEntries(
            long threshold,
            Function<Map.Entry<K, V>, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(entrySet(), transformer, reducer);
    }

    public double reduceEntriesToDouble(
            long threshold, ToDoubleFunction<Map.Entry<K, V>> transformer, double basis, DoubleBinaryOperator reducer) {
        return entrySet().stream().mapToDouble(transformer).reduce(basis, reducer);
    }

    public long reduceEntriesToLong(
            long threshold, ToLongFunction<Map.Entry<K, V>> transformer, long basis, LongBinaryOperator reducer) {
        return entrySet().stream().mapToLong(transformer).reduce(basis, reducer);
    }

    public int reduceEntriesToInt(
            long threshold, ToIntFunction<Map.Entry<K, V>> transformer, int basis, IntBinaryOperator reducer) {
        return entrySet().stream().mapToInt(transformer).reduce(basis, reducer);
    }

    private <U> Function<Map.Entry<K, V>, U> onEntry(BiFunction<? super K, ? super V, ? extends U> function) {
        Objects.requireNonNull(function);
        return entry -> function.apply(entry.getKey(), entry.getValue());
    }

    private static <T, U> void visit(
            Collection<T> parts, Function<? super T, ? extends U> transformer, Consumer<? super U> action) {
        parts.stream().<U>map(transformer).filter(Objects::nonNull).forEach(action);
    }

    private static <T, U> U find(Collection<T> parts, Function<? super T, ? extends U> function) {
        return parts.stream().<U>map(function).filter(Objects::nonNull).findFirst().orElse(null);
    }

    private static <T, U> U fold(
            Collection<T> parts,
            Function<? super T, ? extends U> transformer,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        Objects.requireNonNull(transformer);
        Objects.requireNonNull(reducer);
        U result = null;
        for (T part : parts) {
            U value = transformer.apply(part);
            if (value != null) {
                result = result == null ? value : reducer.apply(result, value);
            }
        }
        return result;
    }
}
