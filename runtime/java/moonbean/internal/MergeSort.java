package moonbean.internal;

import java.util.Comparator;

/**
 * A stable sort of the entries of a Lua table. A comparison is a call, which costs far more than a move, so short
 * stretches use binary insertion.
 */
public final class MergeSort {
    /** The JVM sorts fewer elements than this by insertion too, so a comparator that breaks its contract agrees. */
    private static final int SHORT_INPUT = 32;
    private static final int SHORT_STRETCH = 12;

    private MergeSort() {
    }

    public static void sortArray(Object[] array, int from, int to, Comparator<?> order) {
        Object table = Raw.newTable();
        int count = to - from;
        int shift = from - 1;
        for (int slot = 1; slot < Plain.plus(count, 1); slot++) {
            Raw.set(table, slot, array[Plain.plus(slot, shift)]);
        }
        sortTable(table, count, order);
        for (int slot = 1; slot < Plain.plus(count, 1); slot++) {
            array[Plain.plus(slot, shift)] = Raw.get(table, slot);
        }
    }

    /** Sorts the entries from 1 to count. A null order is the natural one. */
    @OutOfLine
    public static void sortTable(Object table, int count, Comparator<?> order) {
        if (count < 2) {
            return;
        }
        Comparator<Object> actual = order == null ? naturalOrderOf(table, count) : Raw.as(order);
        int sorted = orderedPrefix(table, count, actual);
        if (count < SHORT_INPUT) {
            insert(table, 1, sorted, count, actual);
        } else {
            sort(table, 1, sorted, count, Raw.newTable(), actual);
        }
    }

    /** Entries of one Lua type are compared without asking for their type each time. */
    private static Comparator<Object> naturalOrderOf(Object table, int count) {
        String type = Raw.type(Raw.get(table, 1));
        for (int slot = 1; slot < Plain.plus(count, 1); slot++) {
            Object entry = Raw.get(table, slot);
            if (!(type.equals("table") ? Comparables.isComparableTable(entry) : type.equals(Raw.type(entry)))) {
                type = "mixed";
            }
        }
        return switch (type) {
            case "number" -> (left, right) -> Raw.asInt(left) < Raw.asInt(right) ? -1 : 0;
            case "string" -> (left, right) -> Raw.<String>as(left).compareTo(Raw.<String>as(right));
            case "table" -> Comparables::compareTables;
            default -> Raw.as(Comparator.<Integer>naturalOrder());
        };
    }

    /** The length of the opening run, which is turned around if it strictly descends. */
    private static int orderedPrefix(Object table, int count, Comparator<Object> order) {
        boolean descends = order.compare(Raw.get(table, 2), Raw.get(table, 1)) < 0;
        int end = 2;
        while (end < count && (order.compare(Raw.get(table, end + 1), Raw.get(table, end)) < 0) == descends) {
            end++;
        }
        if (descends) {
            for (int low = 1, high = end; low < high; low++, high--) {
                Object moved = Raw.get(table, low);
                Raw.set(table, low, Raw.get(table, high));
                Raw.set(table, high, moved);
            }
        }
        return end;
    }

    /** Sorts first to last inclusive, given that the entries up to slot {@code sorted} are in order. */
    private static void sort(Object table, int first, int sorted, int last, Object spare, Comparator<Object> order) {
        if (Plain.minus(last, first) < SHORT_STRETCH || last <= sorted) {
            insert(table, first, sorted > first ? sorted : first, last, order);
            return;
        }
        int middle = Plain.plus(first, last) >> 1;
        sort(table, first, sorted, middle, spare, order);
        sort(table, middle + 1, sorted, last, spare, order);
        if (order.compare(Raw.get(table, middle + 1), Raw.get(table, middle)) < 0) {
            merge(table, first, middle, last, spare, order);
        }
    }

    private static void insert(Object table, int first, int sorted, int last, Comparator<Object> order) {
        for (int slot = Plain.plus(sorted, 1); slot < Plain.plus(last, 1); slot++) {
            Object element = Raw.get(table, slot);
            int low = first;
            int high = slot;
            while (low < high) {
                int middle = Plain.plus(low, high) >> 1;
                if (order.compare(element, Raw.get(table, middle)) < 0) {
                    high = middle;
                } else {
                    low = Plain.plus(middle, 1);
                }
            }
            for (int i = slot; i > low; i--) {
                Raw.set(table, i, Raw.get(table, i - 1));
            }
            Raw.set(table, low, element);
        }
    }

    private static void merge(Object table, int first, int middle, int last, Object spare, Comparator<Object> order) {
        int shift = Plain.minus(first, 1);
        int leftCount = Plain.minus(middle, shift);
        for (int i = 1; i < Plain.plus(leftCount, 1); i++) {
            Raw.set(spare, i, Raw.get(table, Plain.plus(i, shift)));
        }
        int left = 1;
        int right = Plain.plus(middle, 1);
        Object leftHead = Raw.get(spare, left);
        Object rightHead = Raw.get(table, right);
        for (int slot = first; slot < Plain.plus(last, 1); slot++) {
            if (right <= last && order.compare(rightHead, leftHead) < 0) {
                Raw.set(table, slot, rightHead);
                right = Plain.plus(right, 1);
                rightHead = Raw.get(table, right);
            } else {
                Raw.set(table, slot, leftHead);
                if (left == leftCount) {
                    return;
                }
                left = Plain.plus(left, 1);
                leftHead = Raw.get(spare, left);
            }
        }
    }
}
