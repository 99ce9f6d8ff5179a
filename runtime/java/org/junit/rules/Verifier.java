package org.junit.rules;

import org.junit.moonbean.Rules;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

public abstract class Verifier implements TestRule {
    protected void verify() throws Throwable {
    }

    public Statement apply(Statement base, Description description) {
        return Rules.statement(() -> {
            base.evaluate();
            verify();
        });
    }
}
