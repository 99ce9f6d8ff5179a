package org.junit.jupiter.api.extension;

@FunctionalInterface
public interface AfterTestExecutionCallback extends Extension {
    void afterTestExecution(ExtensionContext context) throws Exception;
}
