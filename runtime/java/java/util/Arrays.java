package java.util;

import java.lang.reflect.Array;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import moonbean.internal.MergeSort;
import moonbean.internal.Raw;
import moonbean.internal.Streams;

/** Sorting, searching, copying, comparing and printing of arrays. */
public final class Arrays {
    private Arrays() {
    }

    @SafeVarargs
    public static <T> List<T> asList(T... array) {
        return new ArrayView<>(array);
    }

    public static void sort(int[] array) {
        NumberSort.sortPlain(array, 0, array.length);
    }

    public static void sort(int[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sortPlain(array, from, to);
    }

    public static void sort(long[] array) {
        NumberSort.sortLongs(array, 0, array.length);
    }

    public static void sort(long[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sortLongs(array, from, to);
    }

    public static void sort(short[] array) {
        NumberSort.sortPlain(array, 0, array.length);
    }

    public static void sort(short[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sortPlain(array, from, to);
    }

    public static void sort(char[] array) {
        NumberSort.sortPlain(array, 0, array.length);
    }

    public static void sort(char[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sortPlain(array, from, to);
    }

    public static void sort(byte[] array) {
        NumberSort.sortPlain(array, 0, array.length);
    }

    public static void sort(byte[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sortPlain(array, from, to);
    }

    public static void sort(float[] array) {
        NumberSort.sortFloating(array, 0, array.length);
    }

    public static void sort(float[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sortFloating(array, from, to);
    }

    public static void sort(double[] array) {
        NumberSort.sortFloating(array, 0, array.length);
    }

    public static void sort(double[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        NumberSort.sortFloating(array, from, to);
    }

    public static void sort(Object[] array) {
        MergeSort.sortArray(array, 0, array.length, null);
    }

    public static void sort(Object[] array, int from, int to) {
        Bounds.checkArrayRange(from, to, array.length);
        MergeSort.sortArray(array, from, to, null);
    }

    public static <T> void sort(T[] array, Comparator<? super T> order) {
        MergeSort.sortArray(array, 0, array.length, order);
    }

    public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
        Bounds.checkArrayRange(from, to, array.length);
        MergeSort.sortArray(array, from, to, order);
    }

    public static void parallelSort(int[] array) {
        sort(array);
    }

    public static void parallelSort(int[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(long[] array) {
        sort(array);
    }

    public static void parallelSort(long[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(short[] array) {
        sort(array);
    }

    public static void parallelSort(short[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(char[] array) {
        sort(array);
    }

    public static void parallelSort(char[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(byte[] array) {
        sort(array);
    }

    public static void parallelSort(byte[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(float[] array) {
        sort(array);
    }

    public static void parallelSort(float[] array, int from, int to) {
        sort(array, from, to);
    }

    public static void parallelSort(double[] array) {
        sort(array);
    }

    public static void parallelSort(double[] array, int from, int to) {
        sort(array, from, to);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array) {
        sort(array);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array, int from, int to) {
        sort(array, from, to);
    }

    public static <T> void parallelSort(T[] array, Comparator<? super T> order) {
        sort(array, order);
    }

    public static <T> void parallelSort(T[] array, int from, int to, Comparator<? super T> order) {
        sort(array, from, to, order);
    }

    public static int binarySearch(int[] array, int key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(int[] array, int from, int to, int key) {
        Bounds.checkArrayRange(from, to, array.length);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >> 1;
            int element = array[middle];
            if (element < key) {
                low = middle + 1;
            } else if (element > key) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(long[] array, long key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(long[] array, int from, int to, long key) {
        Bounds.checkArrayRange(from, to, array.length);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >> 1;
            long element = array[middle];
            if (element < key) {
                low = middle + 1;
            } else if (element > key) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(short[] array, short key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(short[] array, int from, int to, short key) {
        return binarySearch(Raw.<int[]>as(array), from, to, key);
    }

    public static int binarySearch(char[] array, char key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(char[] array, int from, int to, char key) {
        return binarySearch(Raw.<int[]>as(array), from, to, key);
    }

    public static int binarySearch(byte[] array, byte key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(byte[] array, int from, int to, byte key) {
        return binarySearch(Raw.<int[]>as(array), from, to, key);
    }

    public static int binarySearch(float[] array, float key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(float[] array, int from, int to, float key) {
        return binarySearch(Raw.<double[]>as(array), from, to, key);
    }

    public static int binarySearch(double[] array, double key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(double[] array, int from, int to, double key) {
        Bounds.checkArrayRange(from, to, array.length);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >> 1;
            int sign = Double.compare(array[middle], key);
            if (sign < 0) {
                low = middle + 1;
            } else if (sign > 0) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return -low - 1;
    }

    public static int binarySearch(Object[] array, Object key) {
        return binarySearch(array, 0, array.length, key, null);
    }

    public static int binarySearch(Object[] array, int from, int to, Object key) {
        return binarySearch(array, from, to, key, null);
    }

    public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
        return binarySearch(array, 0, array.length, key, order);
    }

    public static <T> int binarySearch(T[] array, int from, int to, T key, Comparator<? super T> order) {
        Bounds.checkArrayRange(from, to, array.length);
        int low = from;
        int high = to - 1;
        while (low <= high) {
            int middle = (low + high) >> 1;
            int sign = NaturalOrder.compare(order, array[middle], key);
            if (sign < 0) {
                low = middle + 1;
            } else if (sign > 0) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return -low - 1;
    }

    public static void fill(int[] array, int value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(int[] array, int from, int to, int value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(long[] array, long value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(long[] array, int from, int to, long value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(short[] array, short value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(short[] array, int from, int to, short value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(char[] array, char value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(char[] array, int from, int to, char value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(byte[] array, byte value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(byte[] array, int from, int to, byte value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(boolean[] array, boolean value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(boolean[] array, int from, int to, boolean value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(float[] array, float value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(float[] array, int from, int to, float value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(double[] array, double value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(double[] array, int from, int to, double value) {
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(Object[] array, Object value) {
        fill(array, 0, array.length, value);
    }

    public static void fill(Object[] array, int from, int to, Object value) {
        Bounds.checkArrayRange(from, to, array.length);
        if (from < to) {
            array[from] = value;
            ArrayCopies.repeat(array, from, to);
        }
    }

    public static int[] copyOf(int[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static int[] copyOfRange(int[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "int");
    }

    public static long[] copyOf(long[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static long[] copyOfRange(long[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "long");
    }

    public static short[] copyOf(short[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static short[] copyOfRange(short[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "short");
    }

    public static char[] copyOf(char[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static char[] copyOfRange(char[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "char");
    }

    public static byte[] copyOf(byte[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static byte[] copyOfRange(byte[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "byte");
    }

    public static boolean[] copyOf(boolean[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static boolean[] copyOfRange(boolean[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "boolean");
    }

    public static float[] copyOf(float[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static float[] copyOfRange(float[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "float");
    }

    public static double[] copyOf(double[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static double[] copyOfRange(double[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "double");
    }

    public static <T> T[] copyOf(T[] array, int length) {
        return ArrayCopies.resize(array, array.length, length);
    }

    public static <T> T[] copyOfRange(T[] array, int from, int to) {
        return ArrayCopies.slice(array, array.length, from, to, "object array");
    }

    public static <T, U> T[] copyOf(U[] array, int length, Class<? extends T[]> type) {
        return retype(copyOf(array, length), type);
    }

    public static <T, U> T[] copyOfRange(U[] array, int from, int to, Class<? extends T[]> type) {
        return retype(copyOfRange(array, from, to), type);
    }

    private static <T> T[] retype(Object[] array, Class<? extends T[]> type) {
        T[] copy = type.cast(Array.newInstance(type.getComponentType(), array.length));
        System.arraycopy(array, 0, copy, 0, array.length);
        return copy;
    }

    public static void setAll(int[] array, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsInt(i);
        }
    }

    public static void parallelSetAll(int[] array, IntUnaryOperator generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(int[] array, IntBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(int[] array, int from, int to, IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsInt(array[i - 1], array[i]);
        }
    }

    public static IntStream stream(int[] array) {
        return Streams.of(array, 0, array.length);
    }

    public static IntStream stream(int[] array, int from, int to) {
        ArrayCopies.checkStreamRange(from, to, array.length);
        return Streams.of(array, from, to);
    }

    public static Spliterator.OfInt spliterator(int[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static void setAll(long[] array, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsLong(i);
        }
    }

    public static void parallelSetAll(long[] array, IntToLongFunction generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(long[] array, LongBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(long[] array, int from, int to, LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsLong(array[i - 1], array[i]);
        }
    }

    public static LongStream stream(long[] array) {
        return Streams.of(array, 0, array.length);
    }

    public static LongStream stream(long[] array, int from, int to) {
        ArrayCopies.checkStreamRange(from, to, array.length);
        return Streams.of(array, from, to);
    }

    public static Spliterator.OfLong spliterator(long[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static void setAll(double[] array, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsDouble(i);
        }
    }

    public static void parallelSetAll(double[] array, IntToDoubleFunction generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(double[] array, DoubleBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(double[] array, int from, int to, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsDouble(array[i - 1], array[i]);
        }
    }

    public static DoubleStream stream(double[] array) {
        return Streams.of(array, 0, array.length);
    }

    public static DoubleStream stream(double[] array, int from, int to) {
        ArrayCopies.checkStreamRange(from, to, array.length);
        return Streams.of(array, from, to);
    }

    public static Spliterator.OfDouble spliterator(double[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static <T> void setAll(T[] array, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.apply(i);
        }
    }

    public static <T> void parallelSetAll(T[] array, IntFunction<? extends T> generator) {
        setAll(array, generator);
    }

    public static <T> void parallelPrefix(T[] array, BinaryOperator<T> operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static <T> void parallelPrefix(T[] array, int from, int to, BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        Bounds.checkArrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.apply(array[i - 1], array[i]);
        }
    }

    public static <T> Stream<T> stream(T[] array) {
        return Streams.of(array, 0, array.length);
    }

    public static <T> Stream<T> stream(T[] array, int from, int to) {
        ArrayCopies.checkStreamRange(from, to, array.length);
        return Streams.of(array, from, to);
    }

    public static <T> Spliterator<T> spliterator(T[] array) {
        return spliterator(array, 0, array.length);
    }

    public static <T> Spliterator<T> spliterator(T[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static boolean equals(int[] a, int[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(int[] a, int[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        Bounds.checkArrayRange(aFrom, aTo, a.length);
        Bounds.checkArrayRange(bFrom, bTo, b.length);
        int common = Math.min(aTo - aFrom, bTo - bFrom);
        for (int i = 0; i < common; i++) {
            if (a[aFrom + i] != b[bFrom + i]) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : common;
    }

    public static int compare(int[] a, int[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Integer.compare(a[aFrom + i], b[bFrom + i]);
    }

    public static int compareUnsigned(int[] a, int[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Integer.compareUnsigned(a[aFrom + i], b[bFrom + i]);
    }

    public static boolean equals(long[] a, long[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(long[] a, long[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        Bounds.checkArrayRange(aFrom, aTo, a.length);
        Bounds.checkArrayRange(bFrom, bTo, b.length);
        int common = Math.min(aTo - aFrom, bTo - bFrom);
        for (int i = 0; i < common; i++) {
            if (a[aFrom + i] != b[bFrom + i]) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : common;
    }

    public static int compare(long[] a, long[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Long.compare(a[aFrom + i], b[bFrom + i]);
    }

    public static int compareUnsigned(long[] a, long[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Long.compareUnsigned(a[aFrom + i], b[bFrom + i]);
    }

    public static boolean equals(short[] a, short[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(short[] a, short[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatch(Raw.<int[]>as(a), aFrom, aTo, Raw.<int[]>as(b), bFrom, bTo);
    }

    public static int compare(short[] a, short[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Short.compare(a[aFrom + i], b[bFrom + i]);
    }

    public static int compareUnsigned(short[] a, short[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Short.compareUnsigned(a[aFrom + i], b[bFrom + i]);
    }

    public static boolean equals(char[] a, char[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(char[] a, char[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(Raw.<int[]>as(a), aFrom, aTo, Raw.<int[]>as(b), bFrom, bTo);
    }

    public static int compare(char[] a, char[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Character.compare(a[aFrom + i], b[bFrom + i]);
    }

    public static boolean equals(byte[] a, byte[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(byte[] a, byte[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(Raw.<int[]>as(a), aFrom, aTo, Raw.<int[]>as(b), bFrom, bTo);
    }

    public static int compare(byte[] a, byte[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Byte.compare(a[aFrom + i], b[bFrom + i]);
    }

    public static int compareUnsigned(byte[] a, byte[] b) {
        return a == null || b == null ? compareNulls(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Byte.compareUnsigned(a[aFrom + i], b[bFrom + i]);
    }

    public static boolean equals(boolean[] a, boolean[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        Bounds.checkArrayRange(aFrom, aTo, a.length);
        Bounds.checkArrayRange(bFrom, bTo, b.length);
        int common = Math.min(aTo - aFrom, bTo - bFrom);
        for (int i = 0; i < common; i++) {
            if (a[aFrom + i] != b[bFrom + i]) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : common;
    }

    public static int compare(boolean[] a, boolean[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Boolean.compare(a[aFrom + i], b[bFrom + i]);
    }

    public static boolean equals(float[] a, float[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(float[] a, float[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatch(Raw.<double[]>as(a), aFrom, aTo, Raw.<double[]>as(b), bFrom, bTo);
    }

    public static int compare(float[] a, float[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Float.compare(a[aFrom + i], b[bFrom + i]);
    }

    public static boolean equals(double[] a, double[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(double[] a, double[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        Bounds.checkArrayRange(aFrom, aTo, a.length);
        Bounds.checkArrayRange(bFrom, bTo, b.length);
        int common = Math.min(aTo - aFrom, bTo - bFrom);
        for (int i = 0; i < common; i++) {
            if (Double.compare(a[aFrom + i], b[bFrom + i]) != 0) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : common;
    }

    public static int compare(double[] a, double[] b) {
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return Double.compare(a[aFrom + i], b[bFrom + i]);
    }

    public static boolean equals(Object[] a, Object[] b) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b) < 0);
    }

    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(Object[] a, Object[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        Bounds.checkArrayRange(aFrom, aTo, a.length);
        Bounds.checkArrayRange(bFrom, bTo, b.length);
        int common = Math.min(aTo - aFrom, bTo - bFrom);
        for (int i = 0; i < common; i++) {
            if (!Objects.equals(a[aFrom + i], b[bFrom + i])) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : common;
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return compare(a, b, new NullsOrder<T>(-1, NaturalOrder.INSTANCE));
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
        return compare(a, aFrom, aTo, b, bFrom, bTo, new NullsOrder<T>(-1, NaturalOrder.INSTANCE));
    }

    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b, order) < 0);
    }

    public static <T> boolean equals(
            T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
    }

    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
        return mismatch(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int mismatch(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        Bounds.checkArrayRange(aFrom, aTo, a.length);
        Bounds.checkArrayRange(bFrom, bTo, b.length);
        int common = Math.min(aTo - aFrom, bTo - bFrom);
        for (int i = 0; i < common; i++) {
            if (Objects.compare(a[aFrom + i], b[bFrom + i], order) != 0) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : common;
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        return a == null || b == null ? compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        int i = mismatch(a, aFrom, aTo, b, bFrom, bTo, order);
        if (i < 0 || i == aTo - aFrom || i == bTo - bFrom) {
            return (aTo - aFrom) - (bTo - bFrom);
        }
        return order.compare(a[aFrom + i], b[bFrom + i]);
    }

    private static int compareNulls(Object a, Object b) {
        return a == b ? 0 : a == null ? -1 : 1;
    }

    public static int hashCode(int[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (int element : array) {
            hash = 31 * hash + element;
        }
        return hash;
    }

    public static int hashCode(long[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (long element : array) {
            hash = 31 * hash + Long.hashCode(element);
        }
        return hash;
    }

    public static int hashCode(short[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (short element : array) {
            hash = 31 * hash + element;
        }
        return hash;
    }

    public static int hashCode(char[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (char element : array) {
            hash = 31 * hash + element;
        }
        return hash;
    }

    public static int hashCode(byte[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (byte element : array) {
            hash = 31 * hash + element;
        }
        return hash;
    }

    public static int hashCode(boolean[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (boolean element : array) {
            hash = 31 * hash + Boolean.hashCode(element);
        }
        return hash;
    }

    public static int hashCode(float[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (float element : array) {
            hash = 31 * hash + Float.hashCode(element);
        }
        return hash;
    }

    public static int hashCode(double[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (double element : array) {
            hash = 31 * hash + Double.hashCode(element);
        }
        return hash;
    }

    public static int hashCode(Object[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (Object element : array) {
            hash = 31 * hash + Objects.hashCode(element);
        }
        return hash;
    }

    public static String toString(int[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static String toString(long[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static String toString(short[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static String toString(char[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static String toString(byte[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static String toString(boolean[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static String toString(float[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static String toString(double[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static String toString(Object[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append("]").toString();
    }

    public static boolean deepEquals(Object[] a, Object[] b) {
        if (a == null || b == null || a == b || a.length != b.length) {
            return a == b;
        }
        for (int i = 0; i < a.length; i++) {
            if (!DeepArrays.equal(a[i], b[i])) {
                return false;
            }
        }
        return true;
    }

    public static int deepHashCode(Object[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (Object element : array) {
            hash = 31 * hash + DeepArrays.hash(element);
        }
        return hash;
    }

    public static String deepToString(Object[] array) {
        return DeepArrays.describe(array, Raw.newTable());
    }
}
