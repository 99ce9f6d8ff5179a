package org.assertj.core.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.assertj.core.data.Index;

/** For the elements of an array or an iterable, and the entries of a map. A subclass gives each check its types. */
public abstract class AbstractGroupAssert<S extends AbstractGroupAssert<S, A>, A> extends AbstractSizedAssert<S, A> {
    static final String NONE_FOUND =
            "\nExpecting:\n  <%s>\nto contain at least one of the following elements:\n  <%s>\nbut none were found ";

    Comparator<Object> elementComparator;

    AbstractGroupAssert(A actual) {
        super(actual);
    }

    List<Object> elements() {
        return listOf(subject());
    }

    @SuppressWarnings("unchecked")
    final <E> S comparingElements(Comparator<E> order) {
        elementComparator = (Comparator<Object>) order;
        return myself;
    }

    @Override
    boolean isEqual(Object other) {
        boolean isGroup = other instanceof Iterable || other != null && other.getClass().isArray();
        if (elementComparator == null || actual == null || !isGroup) {
            return super.isEqual(other);
        }
        return elements().size() == listOf(other).size() && holdsAt(elements(), 0, listOf(other));
    }

    boolean areEqual(Object a, Object b) {
        return elementComparator == null || a == null || b == null ? Objects.deepEquals(a, b)
                : elementComparator.compare(a, b) == 0;
    }

    private int indexOf(List<Object> list, Object value, int from) {
        for (int index = from; index < list.size(); index++) {
            if (areEqual(list.get(index), value)) {
                return index;
            }
        }
        return -1;
    }

    /** The distinct values that are in the list, or that are not. */
    final List<Object> select(List<Object> values, boolean areIn, List<Object> list) {
        List<Object> selected = new ArrayList<>();
        for (Object value : values) {
            if (indexOf(list, value, 0) >= 0 == areIn && indexOf(selected, value, 0) < 0) {
                selected.add(value);
            }
        }
        return selected;
    }

    /** Each of the others cancels one equal value. */
    private List<Object> subtract(List<Object> values, List<Object> others) {
        List<Object> left = listOf(values);
        for (Object other : others) {
            int index = indexOf(left, other, 0);
            if (index >= 0) {
                left.remove(index);
            }
        }
        return left;
    }

    private boolean holdsAt(List<Object> list, int start, List<Object> sequence) {
        boolean holds = start >= 0 && start + sequence.size() <= list.size();
        for (int index = 0; holds && index < sequence.size(); index++) {
            holds = areEqual(list.get(start + index), sequence.get(index));
        }
        return holds;
    }

    private List<Object> repeated() {
        List<Object> all = elements();
        List<Object> surplus = subtract(all, select(all, true, all));
        return select(surplus, true, surplus);
    }

    /** To look for no values at all is to say that there are none. */
    private S expectSought(List<Object> values, boolean holds, String template, Object... shown) {
        return values.isEmpty() ? expect(elements().isEmpty(), "actual is not empty") : expect(holds, template, shown);
    }

    final S checkContains(List<Object> values) {
        List<Object> missing = select(values, false, elements());
        return expectSought(values, missing.isEmpty(),
                "\nExpecting:\n <%s>\nto contain:\n <%s>\nbut could not find:\n <%s>\n", actual, values, missing);
    }

    final S checkContainsAt(Object value, Index index) {
        Object found = elements().get(index.value);
        return expect(areEqual(found, value), "\nExpecting:\n <%s>\nat index <%s> but found:\n <%s>\nin:\n <%s>\n",
                value, index.value, found, actual);
    }

    final S checkDoesNotContain(List<Object> values) {
        if (values.isEmpty()) {
            throw new IllegalArgumentException("The array of values to look for should not be empty");
        }
        List<Object> found = select(values, true, elements());
        return expect(found.isEmpty(), "\nExpecting\n <%s>\nnot to contain\n <%s>\nbut found\n <%s>\n", actual, values,
                found);
    }

    final S checkContainsAnyOf(List<Object> values) {
        return expectSought(values, !select(values, true, elements()).isEmpty(), NONE_FOUND, actual, values);
    }

    final S checkContainsOnly(List<Object> values) {
        return expectNoDifference("only", values, select(values, false, elements()), select(elements(), false, values));
    }

    final S checkContainsExactlyInAnyOrder(List<Object> values) {
        return expectNoDifference("exactly in any order", values, subtract(values, elements()),
                subtract(elements(), values));
    }

    private S expectNoDifference(String manner, List<Object> values, List<Object> missing, List<Object> extra) {
        String expecting = "\nExpecting:\n  <%s>\nto contain " + manner + ":\n  <%s>\n";
        boolean isOrdered = manner.endsWith("order)");
        if (extra.isEmpty()) {
            return expect(missing.isEmpty(), expecting + "but could not find the following elements:\n  <%s>\n",
                    actual, values, missing);
        }
        if (missing.isEmpty()) {
            String but = isOrdered ? "but some elements were not expected"
                    : "but the following elements were unexpected";
            return expect(false, expecting + but + ":\n  <%s>\n", actual, values, extra);
        }
        String but = isOrdered ? "but some elements were not found:\n  <%s>\nand others were"
                : "elements not found:\n  <%s>\nand elements";
        return expect(false, expecting + but + " not expected:\n  <%s>\n", actual, values, missing, extra);
    }

    final S checkContainsExactly(List<Object> values) {
        List<Object> all = elements();
        int index = 0;
        while (index < all.size() && index < values.size() && areEqual(all.get(index), values.get(index))) {
            index++;
        }
        if (index == all.size() && index == values.size()) {
            return myself;
        }
        List<Object> missing = subtract(values, all);
        List<Object> extra = subtract(all, values);
        if (!missing.isEmpty() || !extra.isEmpty()) {
            return expectNoDifference("exactly (and in same order)", values, missing, extra);
        }
        return expect(false, "\nActual and expected have the same elements but not in the same order, at index %s "
                + "actual element was:\n  <%s>\nwhereas expected element was:\n  <%s>\n",
                index, all.get(index), values.get(index));
    }

    final S checkContainsOnlyOnce(List<Object> values) {
        List<Object> missing = select(values, false, elements());
        List<Object> twice = select(values, true, repeated());
        String expecting = "\nExpecting:\n <%s>\nto contain only once:\n <%s>\nbut some elements were ";
        if (missing.isEmpty()) {
            return expectSought(values, twice.isEmpty(), expecting + "found more than once:\n <%s>\n", actual, values,
                    twice);
        }
        String others = twice.isEmpty() ? "" : "and others were found more than once:\n <%s>\n";
        return expect(false, expecting + "not found:\n <%s>\n" + others, actual, values, missing, twice);
    }

    final S checkContainsSequence(List<Object> values) {
        List<Object> all = elements();
        int start = all.size();
        while (start >= 0 && !holdsAt(all, start, values)) {
            start--;
        }
        return expectSought(values, start >= 0, "\nExpecting:\n  <%s>\nto contain sequence:\n  <%s>\n", actual, values);
    }

    final S checkContainsSubsequence(List<Object> values) {
        int matched = 0;
        for (Object element : elements()) {
            matched += matched < values.size() && areEqual(element, values.get(matched)) ? 1 : 0;
        }
        return expectSought(values, matched == values.size(), "\nExpecting:\n <%s>\nto contain subsequence:\n <%s>\n",
                actual, values);
    }

    final S checkIsSubsetOf(List<Object> values) {
        List<Object> extra = select(elements(), false, values);
        return expect(extra.isEmpty(),
                "\nExpecting :\n <%s>\nto be subset of\n <%s>\nbut found these extra elements:\n <%s>", actual, values,
                extra);
    }

    final S checkStartsWith(List<Object> values) {
        return expectSought(values, holdsAt(elements(), 0, values), "\nExpecting:\n <%s>\nto start with:\n <%s>\n",
                actual, values);
    }

    final S checkEndsWith(List<Object> values) {
        return expectSought(values, holdsAt(elements(), elements().size() - values.size(), values),
                "\nExpecting:\n <%s>\nto end with:\n <%s>\n", actual, values);
    }

    public S doesNotHaveDuplicates() {
        List<Object> twice = repeated();
        return expect(twice.isEmpty(), "\nFound duplicate(s):\n <%s>\nin:\n <%s>\n", twice, actual);
    }

    @SuppressWarnings("unchecked")
    public S isSorted() {
        return checkSorted(elementComparator != null ? elementComparator : (a, b) ->
                ((Comparable<Object>) a).compareTo(b));
    }

    final S checkSorted(Comparator<Object> order) {
        List<Object> all = elements();
        for (int index = 1; index < all.size(); index++) {
            if (order.compare(all.get(index - 1), all.get(index)) > 0) {
                return expect(false, "\ngroup is not sorted because element %s:\n <%s>\nis not less or equal than "
                        + "element %s:\n <%s>\ngroup was:\n <%s>",
                        index - 1, all.get(index - 1), index, all.get(index), actual);
            }
        }
        return myself;
    }
}
