package org.junit.jupiter.api.function;

@FunctionalInterface
public interface ThrowingConsumer<T> {
    void accept(T value) throws Throwable;
}
