package org.junit.rules;

import org.junit.AssumptionViolatedException;
import org.junit.moonbean.Rules;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

public abstract class TestWatcher implements TestRule {
    protected void starting(Description description) {
    }

    protected void succeeded(Description description) {
    }

    protected void failed(Throwable failure, Description description) {
    }

    protected void skipped(AssumptionViolatedException reason, Description description) {
    }

    protected void finished(Description description) {
    }

    public Statement apply(Statement base, Description description) {
        return Rules.statement(() -> {
            Failures failures = new Failures();
            failures.attempt(() -> starting(description));
            Throwable outcome = failures.attempt(base::evaluate);
            failures.attempt(() -> tell(outcome, description));
            failures.attempt(() -> finished(description));
            failures.throwAny();
        });
    }

    private void tell(Throwable outcome, Description description) {
        if (outcome == null) {
            succeeded(description);
        } else if (outcome instanceof AssumptionViolatedException reason) {
            skipped(reason, description);
        } else {
            failed(outcome, description);
        }
    }
}
