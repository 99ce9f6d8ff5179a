package org.junit.jupiter.api.extension;

@FunctionalInterface
public interface AfterAllCallback extends Extension {
    void afterAll(ExtensionContext context) throws Exception;
}
