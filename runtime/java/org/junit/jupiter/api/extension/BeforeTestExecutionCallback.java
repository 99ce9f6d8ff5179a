package org.junit.jupiter.api.extension;

@FunctionalInterface
public interface BeforeTestExecutionCallback extends Extension {
    void beforeTestExecution(ExtensionContext context) throws Exception;
}
