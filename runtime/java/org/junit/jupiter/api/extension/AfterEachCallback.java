package org.junit.jupiter.api.extension;

@FunctionalInterface
public interface AfterEachCallback extends Extension {
    void afterEach(ExtensionContext context) throws Exception;
}
