package org.assertj.core.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.assertj.core.data.Index;
import org.assertj.core.groups.Tuple;

/** For an iterable, or an array of objects. */
public abstract class AbstractIterableAssert<S extends AbstractIterableAssert<S, A, E>, A,
        E> extends AbstractGroupAssert<S, A> {
    AbstractIterableAssert(A actual) {
        super(actual);
    }

    @SuppressWarnings("unchecked")
    private List<E> typed() {
        return (List<E>) elements();
    }

    private List<E> where(Predicate<? super E> predicate) {
        List<E> kept = typed();
        kept.removeIf(element -> !predicate.test(element));
        return kept;
    }

    public S usingElementComparator(Comparator<? super E> order) {
        return comparingElements(order);
    }

    @SafeVarargs
    public final S contains(E... values) {
        return checkContains(listOf(values));
    }

    @SafeVarargs
    public final S doesNotContain(E... values) {
        return checkDoesNotContain(listOf(values));
    }

    public S doesNotContainAnyElementsOf(Iterable<? extends E> values) {
        return checkDoesNotContain(listOf(values));
    }

    @SafeVarargs
    public final S containsAnyOf(E... values) {
        return checkContainsAnyOf(listOf(values));
    }

    public S containsAnyElementsOf(Iterable<? extends E> values) {
        return checkContainsAnyOf(listOf(values));
    }

    @SafeVarargs
    public final S containsOnly(E... values) {
        return checkContainsOnly(listOf(values));
    }

    public S hasSameElementsAs(Iterable<? extends E> values) {
        return checkContainsOnly(listOf(values));
    }

    @SafeVarargs
    public final S containsOnlyOnce(E... values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    public S containsOnlyOnceElementsOf(Iterable<? extends E> values) {
        return checkContainsOnlyOnce(listOf(values));
    }

    @SafeVarargs
    public final S containsExactly(E... values) {
        return checkContainsExactly(listOf(values));
    }

    public S containsExactlyElementsOf(Iterable<? extends E> values) {
        return checkContainsExactly(listOf(values));
    }

    @SafeVarargs
    public final S containsExactlyInAnyOrder(E... values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    public S containsExactlyInAnyOrderElementsOf(Iterable<? extends E> values) {
        return checkContainsExactlyInAnyOrder(listOf(values));
    }

    @SafeVarargs
    public final S containsSequence(E... values) {
        return checkContainsSequence(listOf(values));
    }

    public S containsSequence(Iterable<? extends E> values) {
        return checkContainsSequence(listOf(values));
    }

    @SafeVarargs
    public final S containsSubsequence(E... values) {
        return checkContainsSubsequence(listOf(values));
    }

    public S containsSubsequence(Iterable<? extends E> values) {
        return checkContainsSubsequence(listOf(values));
    }

    @SafeVarargs
    public final S isSubsetOf(E... values) {
        return checkIsSubsetOf(listOf(values));
    }

    public S isSubsetOf(Iterable<? extends E> values) {
        return checkIsSubsetOf(listOf(values));
    }

    @SafeVarargs
    public final S startsWith(E... values) {
        return checkStartsWith(listOf(values));
    }

    @SafeVarargs
    public final S endsWith(E... values) {
        return checkEndsWith(listOf(values));
    }

    public S containsAll(Iterable<? extends E> values) {
        return values.iterator().hasNext() ? checkContains(listOf(values)) : isNotNull();
    }

    public S containsOnlyElementsOf(Iterable<? extends E> values) {
        return hasSameElementsAs(values);
    }

    public S contains(E value, Index index) {
        return checkContainsAt(value, index);
    }

    public S containsNull() {
        return expect(elements().contains(null), "\nExpecting:\n <%s>\nto contain a <null> element", actual);
    }

    public S doesNotContainNull() {
        return expect(!elements().contains(null), "\nExpecting:\n <%s>\nnot to contain <null> elements", actual);
    }

    @SuppressWarnings("unchecked")
    public S isSortedAccordingTo(Comparator<? super E> order) {
        return checkSorted((Comparator<Object>) order);
    }

    public S hasOnlyElementsOfType(Class<?> type) {
        List<E> others = where(element -> !type.isInstance(element));
        return others.isEmpty() ? myself
                : expect(false, "\nExpecting:\n  <%s>\nto only have elements of type:\n  <%s>\nbut found:\n  <%s>",
                actual, type, others.get(0) == null ? null : others.get(0).getClass());
    }

    public S allMatch(Predicate<? super E> predicate) {
        return allMatch(predicate, null);
    }

    public S allMatch(Predicate<? super E> predicate, String name) {
        List<E> others = where(element -> !predicate.test(element));
        return expect(others.isEmpty(), "\nExpecting all elements of:\n  <%s>\nto match %s predicate but "
                + (others.size() == 1 ? "this element" : "these elements") + " did not:\n  <%s>", actual,
                verbatim(name == null ? "given" : "'" + name + "'"), others.size() == 1 ? others.get(0)
                : others);
    }

    public S anyMatch(Predicate<? super E> predicate) {
        return expect(!where(predicate).isEmpty(),
                "\nExpecting any elements of:\n  <%s>\nto match given predicate but none did.", actual);
    }

    public S noneMatch(Predicate<? super E> predicate) {
        List<E> found = where(predicate);
        return found.isEmpty() ? myself : expect(false,
                "\nExpecting no elements of:\n  <%s>\nto match given predicate but this element did:\n  <%s>",
                actual, found.get(0));
    }

    public S are(Condition<? super E> condition) {
        return expectAll(condition, "be");
    }

    public S have(Condition<? super E> condition) {
        return expectAll(condition, "have");
    }

    private S expectAll(Condition<? super E> condition, String verb) {
        List<E> others = where(element -> !condition.matches(element));
        return expect(others.isEmpty(), "\nExpecting elements:\n<%s>\n of \n<%s>\n to " + verb + " <%s>", others,
                actual, condition);
    }

    private List<String> failuresOf(Consumer<? super E> requirements) {
        List<String> failures = new ArrayList<>();
        for (E element : typed()) {
            AssertionError failure = failureOf(requirements, element);
            if (failure != null) {
                failures.add("\n\n  <" + element + "> error: " + failure.getMessage());
            }
        }
        return failures;
    }

    public S allSatisfy(Consumer<? super E> requirements) {
        List<String> failures = failuresOf(requirements);
        return expect(failures.isEmpty(),
                "\nExpecting all elements of:\n  <%s>\nto satisfy given requirements, but these elements did not:%s",
                actual, verbatim(String.join("", failures)));
    }

    public S anySatisfy(Consumer<? super E> requirements) {
        List<String> failures = failuresOf(requirements);
        return expect(failures.size() < elements().size(),
                "\nExpecting any element of:\n  <%s>\nto satisfy the given assertions requirements but none did:%s",
                actual, verbatim(String.join("", failures)));
    }

    public S noneSatisfy(Consumer<? super E> requirements) {
        List<E> found = where(element -> failureOf(requirements, element) == null);
        return expect(found.isEmpty(), "\nExpecting no elements of:\n  <%s>\n"
                + "to satisfy the given assertions requirements but these elements did:\n  <%s>", actual, found);
    }

    @SafeVarargs
    public final S satisfiesExactly(Consumer<? super E>... requirements) {
        List<E> all = typed();
        for (int index = 0; all.size() == requirements.length && index < all.size(); index++) {
            require(requirements[index], all.get(index));
        }
        return hasSize(requirements.length);
    }

    public ObjectAssert<E> first() {
        return element(0, "check first element");
    }

    public ObjectAssert<E> last() {
        return element(elements().size() - 1, "check last element");
    }

    public ObjectAssert<E> element(int index) {
        return element(index, "element at index " + index);
    }

    public ObjectAssert<E> singleElement() {
        hasSize(1);
        return element(0, "check single element");
    }

    private ObjectAssert<E> element(int index, String role) {
        List<E> all = typed();
        isNotEmpty();
        boolean exists = index >= 0 && index < all.size();
        expect(exists || all.isEmpty(), "\nExpecting index %s to be within:\n <%s>", index, actual);
        String whole = !descriptionText().isEmpty() ? descriptionText() : this instanceof ListAssert ? "List"
                : "Iterable";
        return derived(new ObjectAssert<>(exists ? all.get(index) : null)).as(() -> whole + " " + role);
    }

    public ListAssert<E> filteredOn(Predicate<? super E> predicate) {
        return derived(new ListAssert<E>(where(predicate))).comparingElements(elementComparator);
    }

    public ListAssert<E> filteredOn(Condition<? super E> condition) {
        return filteredOn(condition::matches);
    }

    public <V> ListAssert<E> filteredOn(Function<? super E, V> part, V expected) {
        return filteredOn(element -> Objects.deepEquals(part.apply(element), expected));
    }

    public <V> ListAssert<V> extracting(Function<? super E, V> part) {
        return flatExtracting(element -> Collections.singletonList(part.apply(element)));
    }

    @SafeVarargs
    public final ListAssert<Tuple> extracting(Function<? super E, ?>... parts) {
        return map(element -> AbstractObjectAssert.<E>partsOf(element, parts));
    }

    public <V> ListAssert<V> map(Function<? super E, V> part) {
        return extracting(part);
    }

    public <V> ListAssert<V> flatExtracting(Function<? super E, ? extends Collection<V>> parts) {
        List<V> all = new ArrayList<>();
        for (E element : typed()) {
            all.addAll(parts.apply(element));
        }
        return derived(new ListAssert<V>(all));
    }

    public <V> ListAssert<V> flatMap(Function<? super E, ? extends Collection<V>> parts) {
        return flatExtracting(parts);
    }

    public ListAssert<Object> extracting(String path) {
        return this.<Object>map(element -> Members.read(element, path));
    }

    public <V> ListAssert<V> extracting(String path, Class<V> type) {
        return map(element -> type.cast(Members.read(element, path)));
    }

    public ListAssert<Tuple> extracting(String... paths) {
        return map(element -> Members.readAll(element, paths));
    }

    public ListAssert<E> filteredOn(String path, Object expected) {
        return filteredOn(element -> Objects.deepEquals(Members.read(element, path), expected));
    }

    public S usingRecursiveFieldByFieldElementComparator() {
        return usingRecursiveFieldByFieldElementComparatorIgnoringFields();
    }

    public S usingRecursiveFieldByFieldElementComparatorIgnoringFields(String... paths) {
        RecursiveComparison comparison = new RecursiveComparison();
        Collections.addAll(comparison.ignoredFields, paths);
        return usingElementComparator((a, b) -> comparison.differences(a, b, "").size());
    }
}
