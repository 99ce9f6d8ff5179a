package java.util;

import moonbean.internal.Core;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** Sorts arrays of primitives. */
final class NumberSort {
    private static final int SHORT_STRETCH = 12;
    /** Longs of a smaller magnitude are plain Lua numbers on every target. */
    private static final long PLAIN_LIMIT = 1L << 53;

    private NumberSort() {
    }

    /** Sorts any array of plain Lua numbers but NaN. They are only compared and moved, so one routine serves all. */
    static void sortPlain(Object array, int from, int to) {
        double[] numbers = Raw.as(array);
        int depth = 0;
        for (int rest = to - from; rest > 1; rest >>= 1) {
            depth += 2;
        }
        quicksort(numbers, from, to - 1, depth);
    }

    /** Sorts a float or double array, with -0.0 before 0.0 and NaN last. */
    static void sortFloating(Object array, int from, int to) {
        double[] numbers = Raw.as(array);
        int end = to;
        for (int i = to - 1; i >= from; i--) {
            if (numbers[i] != numbers[i]) {
                swap(numbers, i, --end);
            }
        }
        sortPlain(numbers, from, end);
        int firstZero = from;
        while (firstZero < end && numbers[firstZero] < 0) {
            firstZero++;
        }
        for (int i = firstZero; i < end && numbers[i] == 0; i++) {
            if (1 / numbers[i] < 0) {
                swap(numbers, i, firstZero++);
            }
        }
    }

    static void sortLongs(long[] array, int from, int to) {
        for (int i = from; i < to; i++) {
            if (array[i] >= PLAIN_LIMIT || array[i] <= -PLAIN_LIMIT) {
                mergeLongs(array, from, to, new long[(to - from) / 2]);
                return;
            }
        }
        sortPlain(array, from, to);
    }

    private static void quicksort(double[] numbers, int first, int last, int depth) {
        while (last - first >= SHORT_STRETCH) {
            if (depth-- == 0) {
                heapsort(numbers, first, last - first + 1);
                return;
            }
            int quarter = (last - first) >> 2;
            double pivot = median(numbers[first + quarter], numbers[first + 2 * quarter], numbers[last - quarter]);
            int low = first;
            int high = last;
            while (low <= high) {
                while (numbers[low] < pivot) {
                    low = Plain.plus(low, 1);
                }
                while (numbers[high] > pivot) {
                    high = Plain.minus(high, 1);
                }
                if (low <= high) {
                    double moved = numbers[low];
                    numbers[low] = numbers[high];
                    numbers[high] = moved;
                    low = Plain.plus(low, 1);
                    high = Plain.minus(high, 1);
                }
            }
            quicksort(numbers, first, high, depth);
            first = low;
        }
        for (int i = first + 1; i <= last; i++) {
            double number = numbers[i];
            int hole = i;
            while (hole > first) {
                int before = Plain.minus(hole, 1);
                double other = numbers[before];
                if (other <= number) {
                    break;
                }
                numbers[hole] = other;
                hole = before;
            }
            numbers[hole] = number;
        }
    }

    private static double median(double a, double b, double c) {
        if (a < b) {
            return b < c ? b : a < c ? c : a;
        }
        return a < c ? a : b < c ? c : b;
    }

    private static void heapsort(double[] numbers, int base, int count) {
        for (int i = (count >> 1) - 1; i >= 0; i--) {
            sink(numbers, base, i, count);
        }
        for (int end = count - 1; end > 0; end--) {
            swap(numbers, base, base + end);
            sink(numbers, base, 0, end);
        }
    }

    private static void sink(double[] numbers, int base, int parent, int count) {
        for (int child = 2 * parent + 1; child < count; child = 2 * parent + 1) {
            if (child + 1 < count && numbers[base + child] < numbers[base + child + 1]) {
                child++;
            }
            if (numbers[base + parent] >= numbers[base + child]) {
                return;
            }
            swap(numbers, base + parent, base + child);
            parent = child;
        }
    }

    private static void swap(double[] numbers, int i, int j) {
        double moved = numbers[i];
        numbers[i] = numbers[j];
        numbers[j] = moved;
    }

    private static void mergeLongs(long[] array, int from, int to, long[] spare) {
        int leftCount = (to - from) >> 1;
        if (leftCount == 0) {
            return;
        }
        int right = from + leftCount;
        mergeLongs(array, from, right, spare);
        mergeLongs(array, right, to, spare);
        if (array[right - 1] <= array[right]) {
            return;
        }
        Core.moveElements(array, from, spare, 0, leftCount);
        int left = 0;
        for (int i = from; left < leftCount; i++) {
            if (right < to && array[right] < spare[left]) {
                array[i] = array[right++];
            } else {
                array[i] = spare[left++];
            }
        }
    }
}
