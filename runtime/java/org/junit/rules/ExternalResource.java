package org.junit.rules;

import org.junit.moonbean.Rules;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

public abstract class ExternalResource implements TestRule {
    protected void before() throws Throwable {
    }

    protected void after() {
    }

    public Statement apply(Statement base, Description description) {
        return Rules.statement(() -> {
            before();
            Failures failures = new Failures();
            failures.attempt(base::evaluate);
            failures.attempt(this::after);
            failures.throwAny();
        });
    }
}
