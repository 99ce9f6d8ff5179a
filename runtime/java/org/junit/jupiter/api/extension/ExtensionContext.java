package org.junit.jupiter.api.extension;

import java.util.Optional;
import java.util.Set;

public interface ExtensionContext {
    String getDisplayName();

    Set<String> getTags();

    Optional<Class<?>> getTestClass();

    Optional<Throwable> getExecutionException();

    default Class<?> getRequiredTestClass() {
        return getTestClass().orElseThrow();
    }
}
