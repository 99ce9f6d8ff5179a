package org.junit.jupiter.api.extension;

@FunctionalInterface
public interface BeforeAllCallback extends Extension {
    void beforeAll(ExtensionContext context) throws Exception;
}
