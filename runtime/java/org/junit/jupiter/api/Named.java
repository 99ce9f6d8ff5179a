package org.junit.jupiter.api;

import java.util.Objects;

public interface Named<T> {
    static <T> Named<T> of(String name, T payload) {
        Objects.requireNonNull(name, "name");
        return new Named<T>() {
            @Override
            public String getName() {
                return name;
            }

            @Override
            public T getPayload() {
                return payload;
            }

            @Override
            public String toString() {
                return name;
            }
        };
    }

    static <T> Named<T> named(String name, T payload) {
        return of(name, payload);
    }

    String getName();

    T getPayload();
}
