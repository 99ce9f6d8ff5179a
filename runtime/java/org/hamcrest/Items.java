package org.hamcrest;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;

/** Compares the items of a collection with matchers. Each check gives the mismatch, or null if there is none. */
final class Items {
    private Items() {
    }

    static List<Matcher<?>> equalTo(Object[] values) {
        List<Matcher<?>> matchers = new ArrayList<>();
        for (Object value : values) {
            matchers.add(CoreMatchers.equalTo(value));
        }
        return matchers;
    }

    static int count(Iterable<?> items) {
        int count = 0;
        for (Iterator<?> rest = items.iterator(); rest.hasNext(); rest.next()) {
            count++;
        }
        return count;
    }

    static String lacking(Iterable<?> items, Matcher<?> wanted) {
        StringJoiner reasons = new StringJoiner(", ", "mismatches were: [", "]").setEmptyValue("was empty");
        for (Object item : items) {
            String reason = Wording.mismatch("", wanted, item);
            if (reason == null) {
                return null;
            }
            reasons.add(reason);
        }
        return reasons.toString();
    }

    static String firstFailing(Iterable<?> items, Matcher<?> wanted) {
        for (Object item : items) {
            String reason = Wording.mismatch("an item ", wanted, item);
            if (reason != null) {
                return reason;
            }
        }
        return null;
    }

    static String inOrder(Iterable<?> items, List<? extends Matcher<?>> wanted) {
        int index = 0;
        for (Object item : items) {
            String reason = index == wanted.size() ? "not matched: " + Wording.value(item)
                    : Wording.mismatch("item " + index + ": ", wanted.get(index), item);
            if (reason != null) {
                return reason;
            }
            index++;
        }
        return index == wanted.size() ? null : "no item was " + CoreMatchers.textOf(wanted.get(index));
    }

    /** Each item uses up the first matcher that it passes. */
    static String inAnyOrder(Iterable<?> items, List<? extends Matcher<?>> wanted) {
        List<Matcher<?>> left = new ArrayList<>(wanted);
        for (Object item : items) {
            int index = 0;
            while (index < left.size() && !left.get(index).matches(item)) {
                index++;
            }
            if (index == left.size()) {
                return (left.isEmpty() ? "no match for: " : "not matched: ") + Wording.value(item);
            }
            left.remove(index);
        }
        return left.isEmpty() ? null
                : "no item matches: " + Wording.descriptions(", ", left) + " in [" + Wording.values(", ", items) + "]";
    }
}
