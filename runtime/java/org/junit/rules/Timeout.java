package org.junit.rules;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.junit.moonbean.Rules;
import org.junit.moonbean.Timeouts;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

public class Timeout implements TestRule {
    private final long amount;
    private final TimeUnit unit;

    public Timeout(int millis) {
        this(millis, TimeUnit.MILLISECONDS);
    }

    /** An amount of 0 is no limit. */
    public Timeout(long amount, TimeUnit unit) {
        this.amount = amount;
        this.unit = unit;
    }

    public static Timeout millis(long millis) {
        return new Timeout(millis, TimeUnit.MILLISECONDS);
    }

    public static Timeout seconds(long seconds) {
        return new Timeout(seconds, TimeUnit.SECONDS);
    }

    public Statement apply(Statement base, Description description) {
        String reason = "test timed out after " + amount + " " + unit.name().toLowerCase(Locale.ROOT);
        return amount == 0 ? base : Rules.statement(() -> Timeouts.limit(unit.toNanos(amount) / 1e6, reason, () -> {
            base.evaluate();
            return null;
        }, () -> ""));
    }
}
