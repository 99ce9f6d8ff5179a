package java.util;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** The algorithms of {@link Collections} on lists. Each takes linear time on a linked list too. */
final class ListAlgorithms {
    private ListAlgorithms() {
    }

    static int binarySearch(List<?> list, Object key, Comparator<?> comparator) {
        Comparator<Object> order = NaturalOrder.orElse(comparator);
        List<?> indexed = list instanceof RandomAccess ? list : new ArrayList<>(list);
        int low = 0;
        int high = indexed.size() - 1;
        while (low <= high) {
            int middle = low + ((high - low) >> 1);
            int sign = order.compare(indexed.get(middle), key);
            if (sign == 0) {
                return middle;
            }
            if (sign < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    static void swap(List<Object> list, int first, int second) {
        list.set(first, list.set(second, list.get(first)));
    }

    static void reverse(List<Object> list) {
        rearrange(list, indexed -> {
            for (int low = 0, high = indexed.size() - 1; low < high; low++, high--) {
                swap(indexed, low, high);
            }
        });
    }

    static void shuffle(List<Object> list, RandomGenerator random) {
        rearrange(list, indexed -> {
            for (int count = indexed.size(); count > 1; count--) {
                swap(indexed, count - 1, random.nextInt(count));
            }
        });
    }

    static void rotate(List<Object> list, int distance) {
        int size = list.size();
        int shift = size == 0 ? 0 : Math.floorMod(distance, size);
        if (shift != 0) {
            ArrayList<Object> copy = new ArrayList<>(list);
            overwrite(list, size, index -> copy.get(index < shift ? index - shift + size : index - shift));
        }
    }

    static boolean replaceAll(List<Object> list, Object oldValue, Object newValue) {
        boolean found = false;
        ListIterator<Object> cursor = list.listIterator();
        while (cursor.hasNext()) {
            if (Elements.matches(oldValue, cursor.next())) {
                cursor.set(newValue);
                found = true;
            }
        }
        return found;
    }

    static int findSubList(List<?> source, List<?> target, boolean fromEnd) {
        Object[] text = source.toArray();
        Object[] pattern = target.toArray();
        int lastStart = text.length - pattern.length;
        for (int attempt = 0; attempt <= lastStart; attempt++) {
            int start = fromEnd ? lastStart - attempt : attempt;
            if (Arrays.equals(pattern, 0, pattern.length, text, start, start + pattern.length)) {
                return start;
            }
        }
        return -1;
    }

    /** Replaces the first elements of a list. */
    static void overwrite(List<Object> list, int count, IntFunction<Object> elementAt) {
        if (list instanceof RandomAccess) {
            for (int i = 0; i < count; i++) {
                list.set(i, elementAt.apply(i));
            }
            return;
        }
        ListIterator<Object> cursor = list.listIterator();
        for (int i = 0; i < count; i++) {
            cursor.next();
            cursor.set(elementAt.apply(i));
        }
    }

    private static void rearrange(List<Object> list, Consumer<List<Object>> permutation) {
        if (list instanceof RandomAccess || list.size() < 2) {
            permutation.accept(list);
        } else {
            ArrayList<Object> copy = new ArrayList<>(list);
            permutation.accept(copy);
            overwrite(list, copy.size(), copy::get);
        }
    }
}
