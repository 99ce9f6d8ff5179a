package org.junit.jupiter.api.extension;

@FunctionalInterface
public interface BeforeEachCallback extends Extension {
    void beforeEach(ExtensionContext context) throws Exception;
}
