package org.junit.jupiter.api;

import java.util.function.Supplier;

/** The overloads of {@code assertNotEquals}, which {@link Assertions} inherits. */
class NotEqualsAssertions extends EqualsAssertions {
    public static void assertNotEquals(byte unexpected, byte actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(byte unexpected, byte actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(byte unexpected, byte actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(byte unexpected, Byte actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(byte unexpected, Byte actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(byte unexpected, Byte actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Byte unexpected, byte actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Byte unexpected, byte actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Byte unexpected, byte actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Byte unexpected, Byte actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Byte unexpected, Byte actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Byte unexpected, Byte actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(short unexpected, short actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(short unexpected, short actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(short unexpected, short actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(short unexpected, Short actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(short unexpected, Short actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(short unexpected, Short actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Short unexpected, short actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Short unexpected, short actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Short unexpected, short actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Short unexpected, Short actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Short unexpected, Short actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Short unexpected, Short actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(int unexpected, int actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(int unexpected, int actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(int unexpected, int actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(int unexpected, Integer actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(int unexpected, Integer actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(int unexpected, Integer actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Integer unexpected, int actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Integer unexpected, int actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Integer unexpected, int actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Integer unexpected, Integer actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Integer unexpected, Integer actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Integer unexpected, Integer actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(long unexpected, long actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(long unexpected, long actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(long unexpected, long actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(long unexpected, Long actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(long unexpected, Long actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(long unexpected, Long actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Long unexpected, long actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Long unexpected, long actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Long unexpected, long actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Long unexpected, Long actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Long unexpected, Long actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Long unexpected, Long actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(float unexpected, float actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(float unexpected, float actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(float unexpected, float actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(float unexpected, Float actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(float unexpected, Float actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(float unexpected, Float actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Float unexpected, float actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Float unexpected, float actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Float unexpected, float actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Float unexpected, Float actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Float unexpected, Float actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Float unexpected, Float actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(float unexpected, float actual, float delta) {
        Equality.forbid(unexpected, actual, delta, null);
    }

    public static void assertNotEquals(float unexpected, float actual, float delta, String message) {
        Equality.forbid(unexpected, actual, delta, message);
    }

    public static void assertNotEquals(float unexpected, float actual, float delta, Supplier<String> message) {
        Equality.forbid(unexpected, actual, delta, message);
    }

    public static void assertNotEquals(double unexpected, double actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(double unexpected, double actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(double unexpected, double actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(double unexpected, Double actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(double unexpected, Double actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(double unexpected, Double actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Double unexpected, double actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Double unexpected, double actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Double unexpected, double actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Double unexpected, Double actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Double unexpected, Double actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Double unexpected, Double actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(double unexpected, double actual, double delta) {
        Equality.forbid(unexpected, actual, delta, null);
    }

    public static void assertNotEquals(double unexpected, double actual, double delta, String message) {
        Equality.forbid(unexpected, actual, delta, message);
    }

    public static void assertNotEquals(double unexpected, double actual, double delta, Supplier<String> message) {
        Equality.forbid(unexpected, actual, delta, message);
    }

    public static void assertNotEquals(char unexpected, char actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(char unexpected, char actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(char unexpected, char actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(char unexpected, Character actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(char unexpected, Character actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(char unexpected, Character actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Character unexpected, char actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Character unexpected, char actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Character unexpected, char actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Character unexpected, Character actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Character unexpected, Character actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Character unexpected, Character actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Object unexpected, Object actual) {
        Equality.forbid(unexpected, actual, null);
    }

    public static void assertNotEquals(Object unexpected, Object actual, String message) {
        Equality.forbid(unexpected, actual, message);
    }

    public static void assertNotEquals(Object unexpected, Object actual, Supplier<String> message) {
        Equality.forbid(unexpected, actual, message);
    }
}
