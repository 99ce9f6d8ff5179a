package org.assertj.core.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.assertj.core.data.MapEntry;

public class MapAssert<K, V> extends AbstractGroupAssert<MapAssert<K, V>, Map<K, V>> {
    public MapAssert(Map<K, V> actual) {
        super(actual);
    }

    @Override
    List<Object> elements() {
        List<Object> entries = new ArrayList<>();
        subject().forEach((key, value) -> entries.add(MapEntry.entry(key, value)));
        return entries;
    }

    @Override
    boolean areEqual(Object a, Object b) {
        return a instanceof Map.Entry<?, ?> x
                && b instanceof Map.Entry<?, ?> y ? super.areEqual(x.getKey(), y.getKey())
                && super.areEqual(x.getValue(), y.getValue()) : super.areEqual(a, b);
    }

    @SafeVarargs
    public final MapAssert<K, V> contains(Map.Entry<? extends K, ? extends V>... entries) {
        return checkContains(listOf(entries));
    }

    @SafeVarargs
    public final MapAssert<K, V> containsAnyOf(Map.Entry<? extends K, ? extends V>... entries) {
        return checkContainsAnyOf(listOf(entries));
    }

    @SafeVarargs
    public final MapAssert<K, V> containsOnly(Map.Entry<? extends K, ? extends V>... entries) {
        return checkContainsOnly(listOf(entries));
    }

    @SafeVarargs
    public final MapAssert<K, V> containsExactly(Map.Entry<? extends K, ? extends V>... entries) {
        return checkContainsExactly(listOf(entries));
    }

    @SafeVarargs
    public final MapAssert<K, V> doesNotContain(Map.Entry<? extends K, ? extends V>... entries) {
        return checkDoesNotContain(listOf(entries));
    }

    public MapAssert<K, V> containsAllEntriesOf(Map<? extends K, ? extends V> other) {
        return other.isEmpty() ? isNotNull() : checkContains(listOf(other.entrySet()));
    }

    public MapAssert<K, V> containsExactlyEntriesOf(Map<? extends K, ? extends V> other) {
        return checkContainsExactly(listOf(other.entrySet()));
    }

    public MapAssert<K, V> containsExactlyInAnyOrderEntriesOf(Map<? extends K, ? extends V> other) {
        return checkContainsOnly(listOf(other.entrySet()));
    }

    public MapAssert<K, V> containsEntry(K key, V value) {
        return contains(MapEntry.entry(key, value));
    }

    public MapAssert<K, V> doesNotContainEntry(K key, V value) {
        return doesNotContain(MapEntry.entry(key, value));
    }

    public MapAssert<K, V> containsKey(K key) {
        return expectNone(keysThat(false, new Object[] {key}), " ", "to contain key");
    }

    @SafeVarargs
    public final MapAssert<K, V> containsKeys(K... keys) {
        return expectNone(keysThat(false, keys), " ", "to contain key");
    }

    public MapAssert<K, V> doesNotContainKey(K key) {
        return expectNone(keysThat(true, new Object[] {key}), "  ", "not to contain key");
    }

    @SafeVarargs
    public final MapAssert<K, V> doesNotContainKeys(K... keys) {
        return expectNone(keysThat(true, keys), "  ", "not to contain key");
    }

    public MapAssert<K, V> containsValue(V value) {
        return expectNone(valuesThat(false, new Object[] {value}), "  ", "to contain value");
    }

    @SafeVarargs
    public final MapAssert<K, V> containsValues(V... values) {
        return expectNone(valuesThat(false, values), "  ", "to contain value");
    }

    public MapAssert<K, V> doesNotContainValue(V value) {
        return expectNone(valuesThat(true, new Object[] {value}), "  ", "not to contain value");
    }

    private List<Object> keysThat(boolean areContained, Object keys) {
        List<Object> found = listOf(keys);
        found.removeIf(key -> subject().containsKey(key) != areContained);
        return found;
    }

    private List<Object> valuesThat(boolean areContained, Object[] values) {
        return select(listOf(values), areContained, listOf(subject().values()));
    }

    private MapAssert<K, V> expectNone(List<Object> offending, String indent, String wording) {
        boolean isOne = offending.size() == 1;
        return expect(offending.isEmpty(), "\nExpecting:\n" + indent + "<%s>\n" + wording + (isOne ? ":\n" : "s:\n")
                + indent + "<%s>", actual, isOne ? offending.get(0) : offending);
    }

    @SafeVarargs
    public final MapAssert<K, V> containsOnlyKeys(K... keys) {
        return containsOnlyKeys(Arrays.asList(keys));
    }

    public MapAssert<K, V> containsOnlyKeys(Iterable<? extends K> keys) {
        List<Object> missing = keysThat(false, keys);
        List<Object> extra = select(listOf(subject().keySet()), false, listOf(keys));
        String but = extra.isEmpty() ? "but could not find the following keys:\n  <%s>\n"
                : "keys not found:\n  <%s>\nand keys not expected:\n  <%s>\n";
        return expect(missing.isEmpty() && extra.isEmpty(),
                "\nExpecting:\n  <%s>\nto contain only following keys:\n  <%s>\n" + but, actual, keys, missing, extra);
    }

    public MapAssert<K, V> hasEntrySatisfying(K key, Consumer<? super V> requirements) {
        return subject().containsKey(key) ? require(requirements, actual.get(key)) : containsKey(key);
    }

    public MapAssert<K, V> allSatisfy(BiConsumer<? super K, ? super V> requirements) {
        subject().forEach((key, value) -> require(same -> requirements.accept(key, value), value));
        return this;
    }

    public ObjectAssert<V> extractingByKey(K key) {
        return derived(new ObjectAssert<>(subject().get(key)));
    }
}
