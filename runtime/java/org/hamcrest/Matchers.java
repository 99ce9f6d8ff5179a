package org.hamcrest;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The everyday matchers. It inherits those of {@link CoreMatchers}, so that one static import brings in both. */
public class Matchers extends CoreMatchers {
    public static <T extends Comparable<T>> Matcher<T> comparesEqualTo(T bound) {
        return ordered("equal to", bound, sign -> sign == 0);
    }

    public static <T extends Comparable<T>> Matcher<T> greaterThan(T bound) {
        return ordered("greater than", bound, sign -> sign > 0);
    }

    public static <T extends Comparable<T>> Matcher<T> greaterThanOrEqualTo(T bound) {
        return ordered("equal to or greater than", bound, sign -> sign >= 0);
    }

    public static <T extends Comparable<T>> Matcher<T> lessThan(T bound) {
        return ordered("less than", bound, sign -> sign < 0);
    }

    public static <T extends Comparable<T>> Matcher<T> lessThanOrEqualTo(T bound) {
        return ordered("less than or equal to", bound, sign -> sign <= 0);
    }

    public static Matcher<Double> closeTo(double expected, double delta) {
        return Check.on(Double.class, () -> "a numeric value within <" + delta + "> of <" + expected + ">", value -> {
            double excess = Math.abs(value - expected) - delta;
            return excess <= 0 ? null : "<" + value + "> differed by <" + excess + "> more than delta <" + delta + ">";
        });
    }

    public static <T> Matcher<T> in(Collection<T> choices) {
        return Check.that(() -> "one of {" + Wording.values(", ", choices) + "}", choices::contains);
    }

    public static <T> Matcher<T> in(T[] choices) {
        return in(Arrays.asList(choices));
    }

    @SafeVarargs
    public static <T> Matcher<T> oneOf(T... choices) {
        return in(choices);
    }

    public static Matcher<String> equalToIgnoringCase(String expected) {
        String expectation = "a string equal to " + Wording.value(expected) + " ignoring case";
        return Check.onText(expectation, expected::equalsIgnoreCase);
    }

    public static Matcher<String> emptyString() {
        return Check.onText("an empty string", String::isEmpty);
    }

    public static Matcher<String> blankString() {
        return Check.onText("a blank string", text -> text.matches("\\s*"));
    }

    public static Matcher<String> emptyOrNullString() {
        return Matchers.<String>anyOf(nullValue(), emptyString());
    }

    public static Matcher<String> blankOrNullString() {
        return Matchers.<String>anyOf(nullValue(), blankString());
    }

    public static Matcher<String> matchesPattern(String regex) {
        return matchesPattern(Pattern.compile(regex));
    }

    public static Matcher<String> matchesPattern(Pattern pattern) {
        return Check.onText("a string matching the pattern '" + pattern + "'", text -> pattern.matcher(text).matches());
    }

    public static <T> Matcher<T> hasToString(Matcher<? super String> text) {
        return feature(Object.class, "with toString()", "toString()", String::valueOf, text);
    }

    public static <T> Matcher<T> hasToString(String text) {
        return hasToString(equalTo(text));
    }

    public static <E> Matcher<Collection<? extends E>> hasSize(Matcher<? super Integer> size) {
        return feature(Collection.class, "a collection with size", "collection size", Collection::size, size);
    }

    public static <E> Matcher<Collection<? extends E>> hasSize(int size) {
        return hasSize(equalTo(size));
    }

    public static <E> Matcher<Iterable<E>> iterableWithSize(Matcher<? super Integer> size) {
        return feature(Iterable.class, "an iterable with size", "iterable size", Items::count, size);
    }

    public static <E> Matcher<Iterable<E>> iterableWithSize(int size) {
        return iterableWithSize(equalTo(size));
    }

    public static <E> Matcher<Collection<? extends E>> empty() {
        return Check.on(Collection.class, () -> "an empty collection",
                items -> items.isEmpty() ? null : Wording.value(items));
    }

    public static <E> Matcher<Iterable<? extends E>> emptyIterable() {
        return Check.on(Iterable.class, () -> "an empty iterable",
                items -> items.iterator().hasNext() ? "[" + Wording.values(",", items) + "]" : null);
    }

    @SafeVarargs
    public static <E> Matcher<Iterable<? extends E>> contains(E... items) {
        return inOrder(Items.equalTo(items));
    }

    public static <E> Matcher<Iterable<? extends E>> contains(Matcher<? super E> item) {
        return inOrder(List.of(item));
    }

    @SafeVarargs
    public static <E> Matcher<Iterable<? extends E>> contains(Matcher<? super E>... items) {
        return inOrder(Arrays.<Matcher<?>>asList(items));
    }

    public static <E> Matcher<Iterable<? extends E>> contains(List<Matcher<? super E>> items) {
        return inOrder(items);
    }

    @SafeVarargs
    public static <T> Matcher<Iterable<? extends T>> containsInAnyOrder(T... items) {
        return inAnyOrder(Items.equalTo(items));
    }

    @SafeVarargs
    public static <T> Matcher<Iterable<? extends T>> containsInAnyOrder(Matcher<? super T>... items) {
        return inAnyOrder(Arrays.<Matcher<?>>asList(items));
    }

    public static <T> Matcher<Iterable<? extends T>> containsInAnyOrder(Collection<Matcher<? super T>> items) {
        return inAnyOrder(List.copyOf(items));
    }

    public static <E> Matcher<E[]> arrayWithSize(Matcher<? super Integer> size) {
        return feature(Object[].class, "an array with size", "array size", array -> array.length, size);
    }

    public static <E> Matcher<E[]> arrayWithSize(int size) {
        return arrayWithSize(equalTo(size));
    }

    public static <E> Matcher<E[]> emptyArray() {
        return describedAs("an empty array", Matchers.<E>arrayWithSize(0));
    }

    @SafeVarargs
    public static <E> Matcher<E[]> arrayContaining(E... items) {
        return Check.on(Object[].class, () -> Wording.value(items) + " ",
                array -> Items.inOrder(Arrays.asList(array), Items.equalTo(items)));
    }

    @SafeVarargs
    public static <E> Matcher<E[]> arrayContainingInAnyOrder(E... items) {
        return Check.on(Object[].class, () -> Wording.value(items) + " in any order",
                array -> Items.inAnyOrder(Arrays.asList(array), Items.equalTo(items)));
    }

    public static <T> Matcher<T[]> hasItemInArray(Matcher<? super T> item) {
        return Check.on(Object[].class, () -> "an array containing " + textOf(item),
                array -> Items.lacking(Arrays.asList(array), item));
    }

    public static <T> Matcher<T[]> hasItemInArray(T item) {
        return Matchers.<T>hasItemInArray(equalTo(item));
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> hasEntry(
            Matcher<? super K> key, Matcher<? super V> value) {
        return entry(key, value);
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> hasEntry(K key, V value) {
        return entry(equalTo(key), equalTo(value));
    }

    public static <K> Matcher<Map<? extends K, ?>> hasKey(Matcher<? super K> key) {
        return entry(key, anything());
    }

    public static <K> Matcher<Map<? extends K, ?>> hasKey(K key) {
        return entry(equalTo(key), anything());
    }

    public static <V> Matcher<Map<?, ? extends V>> hasValue(Matcher<? super V> value) {
        return entry(anything(), value);
    }

    public static <V> Matcher<Map<?, ? extends V>> hasValue(V value) {
        return entry(anything(), equalTo(value));
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> aMapWithSize(Matcher<? super Integer> size) {
        return feature(Map.class, "a map with size", "map size", Map::size, size);
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> aMapWithSize(int size) {
        return aMapWithSize(equalTo(size));
    }

    public static <K, V> Matcher<Map<? extends K, ? extends V>> anEmptyMap() {
        return aMapWithSize(0);
    }

    private static <T> Matcher<T> ordered(String relation, Object bound, IntPredicate test) {
        return Check.on(Comparable.class, () -> "a value " + relation + " " + Wording.value(bound), value -> {
            int sign;
            try {
                sign = value.compareTo(bound);
            } catch (ClassCastException unrelated) {
                return Wording.wasOfType(value);
            }
            String found = sign < 0 ? " was less than " : sign > 0 ? " was greater than " : " was equal to ";
            return test.test(sign) ? null : Wording.value(value) + found + Wording.value(bound);
        });
    }

    private static <T, V> Matcher<T> feature(
            Class<V> type, String expectation, String name, Function<V, Object> valueOf, Matcher<?> wanted) {
        return Check.diagnosing(type, () -> expectation + " " + textOf(wanted),
                value -> Wording.mismatch(name + " ", wanted, valueOf.apply(value)));
    }

    private static <T> Matcher<T> inOrder(List<? extends Matcher<?>> wanted) {
        return Check.diagnosing(Iterable.class,
                () -> "iterable containing [" + Wording.descriptions(", ", wanted) + "]",
                items -> Items.inOrder(items, wanted));
    }

    private static <T> Matcher<T> inAnyOrder(List<? extends Matcher<?>> wanted) {
        return Check.diagnosing(Iterable.class,
                () -> "iterable with items [" + Wording.descriptions(", ", wanted) + "] in any order",
                items -> Items.inAnyOrder(items, wanted));
    }

    private static <T> Matcher<T> entry(Matcher<?> key, Matcher<?> value) {
        return Check.on(Map.class, () -> "map containing [" + textOf(key) + "->" + textOf(value) + "]", found -> {
            Map<?, ?> map = found;
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (key.matches(entry.getKey()) && value.matches(entry.getValue())) {
                    return null;
                }
            }
            return "map was [" + Wording.values(", ", map.entrySet()) + "]";
        });
    }
}
