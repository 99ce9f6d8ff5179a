import static org.hamcrest.CoreMatchers.*;

import java.util.function.Consumer;
import org.junit.Assert;
import org.junit.Assume;
import org.junit.AssumptionViolatedException;
import org.junit.rules.*;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Each rule is applied to code that passes or fails. The expected output is that of JUnit 4.13. */
@SuppressWarnings("deprecation")
public class JUnit4Rules {
    static <R extends TestRule> void check(R rule, Consumer<R> test) {
        Statement statement = new Statement() {
            @Override public void evaluate() { test.accept(rule); }
        };
        try {
            rule.apply(statement, Description.createTestDescription(JUnit4Rules.class, "moves")).evaluate();
            System.out.println("passed");
        } catch (Throwable failure) {
            System.out.println(failure.getClass().getSimpleName() + " " + failure.getMessage().split("\nStacktrace")[0]);
        }
    }

    static void expecting(RuntimeException thrown, Consumer<ExpectedException> expectation) {
        check(ExpectedException.none(), rule -> {
            expectation.accept(rule);
            if (thrown != null) throw thrown;
        });
    }

    public static void main(String[] args) {
        RuntimeException noRoom = new IllegalStateException("no room");
        expecting(null, rule -> {});
        expecting(noRoom, rule -> {});
        expecting(noRoom, rule -> rule.expect(RuntimeException.class));
        expecting(noRoom, rule -> rule.expect(Error.class));
        expecting(noRoom, rule -> rule.expectMessage(endsWith("door")));
        expecting(noRoom, rule -> rule.expectCause(instanceOf(Error.class)));
        expecting(null, rule -> rule.expect(Error.class));
        expecting(null, rule -> rule.reportMissingExceptionWithMessage("lacks %s").expectMessage("room"));
        expecting(new IllegalStateException(), rule -> {
            rule.expect(IllegalStateException.class);
            rule.expectMessage("room");
        });

        check(new ErrorCollector(), errors -> errors.checkThat("why", 1, is(2)));
        check(new ErrorCollector(), errors -> {
            errors.checkThat(errors.checkSucceeds(() -> 1), is(1));
            errors.addError(new Error("e"));
            errors.checkSucceeds(() -> Integer.parseInt("x"));
            errors.checkThrows(Error.class, () -> {});
        });
        check(new ExternalResource() {
            @Override protected void after() { throw new Error("after"); }
        }, rule -> Assert.fail("test"));

        TestWatcher watcher = new TestWatcher() {
            @Override protected void starting(Description test) { System.out.print(test + " " + test.isTest() + " "); }
            @Override protected void succeeded(Description test) { System.out.print("succeeded "); }
            @Override protected void failed(Throwable failure, Description test) { System.out.print("failed "); }
            @Override protected void skipped(AssumptionViolatedException why, Description test) { System.out.print("skipped "); }
            @Override protected void finished(Description test) { System.out.print("finished "); }
        };
        check(watcher, rule -> {});
        check(watcher, rule -> Assert.fail("test"));
        check(watcher, rule -> Assume.assumeTrue("not here", false));
    }
}
