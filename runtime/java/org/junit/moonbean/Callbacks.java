package org.junit.moonbean;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Calls a class's extensions around one test, or around all of them. */
record Callbacks(TestClass group, Invocation call, Outcome outcome) implements ExtensionContext {
    interface Callback<T> {
        void call(T extension, ExtensionContext context) throws Exception;
    }

    /** In order, up to the first failure. */
    <T> void before(Class<T> type, Callback<T> callback) {
        for (Object extension : group.extensions) {
            if (outcome.failure == null && type.isInstance(extension)) {
                outcome.attempt(() -> callback.call(type.cast(extension), this));
            }
        }
    }

    /** In reverse order, whatever has failed. */
    <T> void after(Class<T> type, Callback<T> callback) {
        for (int index = group.extensions.length - 1; index >= 0; index--) {
            Object extension = group.extensions[index];
            if (type.isInstance(extension)) {
                outcome.attempt(() -> callback.call(type.cast(extension), this));
            }
        }
    }

    public String getDisplayName() {
        return call.getDisplayName();
    }

    public Set<String> getTags() {
        return call.getTags();
    }

    public Optional<Class<?>> getTestClass() {
        return call.getTestClass();
    }

    public Optional<Throwable> getExecutionException() {
        return Optional.ofNullable(outcome.failure);
    }
}
