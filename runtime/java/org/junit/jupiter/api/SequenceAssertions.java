package org.junit.jupiter.api;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The assertions on arrays, iterables and lines, which {@link Assertions} inherits. */
class SequenceAssertions extends NotEqualsAssertions {
    public static void assertArrayEquals(boolean[] expected, boolean[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(boolean[] expected, boolean[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(boolean[] expected, boolean[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(char[] expected, char[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(char[] expected, char[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(char[] expected, char[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(byte[] expected, byte[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(byte[] expected, byte[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(byte[] expected, byte[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(short[] expected, short[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(short[] expected, short[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(short[] expected, short[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(int[] expected, int[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(int[] expected, int[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(int[] expected, int[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(long[] expected, long[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(long[] expected, long[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(long[] expected, long[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(float[] expected, float[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(float[] expected, float[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(float[] expected, float[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(float[] expected, float[] actual, float delta) {
        Sequences.compareWithin(expected, actual, delta, null);
    }

    public static void assertArrayEquals(float[] expected, float[] actual, float delta, String message) {
        Sequences.compareWithin(expected, actual, delta, message);
    }

    public static void assertArrayEquals(float[] expected, float[] actual, float delta, Supplier<String> message) {
        Sequences.compareWithin(expected, actual, delta, message);
    }

    public static void assertArrayEquals(double[] expected, double[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(double[] expected, double[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(double[] expected, double[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(double[] expected, double[] actual, double delta) {
        Sequences.compareWithin(expected, actual, delta, null);
    }

    public static void assertArrayEquals(double[] expected, double[] actual, double delta, String message) {
        Sequences.compareWithin(expected, actual, delta, message);
    }

    public static void assertArrayEquals(double[] expected, double[] actual, double delta, Supplier<String> message) {
        Sequences.compareWithin(expected, actual, delta, message);
    }

    public static void assertArrayEquals(Object[] expected, Object[] actual) {
        Sequences.compareArrays(expected, actual, "", null);
    }

    public static void assertArrayEquals(Object[] expected, Object[] actual, String message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertArrayEquals(Object[] expected, Object[] actual, Supplier<String> message) {
        Sequences.compareArrays(expected, actual, "", message);
    }

    public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual) {
        Sequences.compareIterables(expected, actual, "", null);
    }

    public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual, String message) {
        Sequences.compareIterables(expected, actual, "", message);
    }

    public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual, Supplier<String> message) {
        Sequences.compareIterables(expected, actual, "", message);
    }

    public static void assertLinesMatch(List<String> expected, List<String> actual) {
        new LineMatcher(expected, actual, null).match();
    }

    public static void assertLinesMatch(List<String> expected, List<String> actual, String message) {
        new LineMatcher(expected, actual, message).match();
    }

    public static void assertLinesMatch(List<String> expected, List<String> actual, Supplier<String> message) {
        new LineMatcher(expected, actual, message).match();
    }

    public static void assertLinesMatch(Stream<String> expected, Stream<String> actual) {
        new LineMatcher(expected.toList(), actual.toList(), null).match();
    }

    public static void assertLinesMatch(Stream<String> expected, Stream<String> actual, String message) {
        new LineMatcher(expected.toList(), actual.toList(), message).match();
    }

    public static void assertLinesMatch(Stream<String> expected, Stream<String> actual, Supplier<String> message) {
        new LineMatcher(expected.toList(), actual.toList(), message).match();
    }
}
