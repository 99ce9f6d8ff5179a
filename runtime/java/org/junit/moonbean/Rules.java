package org.junit.moonbean;

import org.junit.jupiter.api.function.Executable;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Applies the rules of JUnit 4. */
public final class Rules {
    private Rules() {
    }

    public static Statement statement(Executable code) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                code.execute();
            }
        };
    }

    /** The first rule is the nearest to the body. The name is null where the body is a whole class. */
    static void run(Class<?> type, String name, Executable body, TestRule... rules) throws Throwable {
        Description description =
                name == null ? Description.createSuiteDescription(type) : Description.createTestDescription(type, name);
        Statement whole = statement(body);
        for (TestRule rule : rules) {
            whole = rule.apply(whole, description);
        }
        whole.evaluate();
    }
}
