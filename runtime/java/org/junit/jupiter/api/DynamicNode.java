package org.junit.jupiter.api;

import java.util.Objects;

public abstract class DynamicNode {
    private final String displayName;

    DynamicNode(String displayName) {
        this.displayName = Objects.requireNonNull(displayName, "displayName");
    }

    public String getDisplayName() {
        return displayName;
    }
}
