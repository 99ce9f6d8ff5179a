package org.junit.moonbean;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.BeforeTestExecutionCallback;
import org.junit.jupiter.params.provider.Arguments;

/** Runs the tests that one method stands for. */
final class MethodRun {
    private final TestClass group;
    private final TestMethod method;

    /** How many of them an earlier process has reported. */
    private final int reported;

    private int count;

    MethodRun(TestClass group, TestMethod method, int reported) {
        this.group = group;
        this.method = method;
        this.reported = reported;
    }

    void run(String reasonOfClass) {
        String reason = method.reasonToSkip == null ? reasonOfClass : method.reasonToSkip;
        String kind = reason == null && method.expansion != null ? "method" : "test";
        Events.start(kind, group.type.getName(), method.name, method.title, method.position + 1, 0);
        if (reason != null) {
            Events.skip(reason);
        } else if (method.expansion == null) {
            Events.end(runBetweenFixtures(method.code, newCall()).failure);
        } else {
            Outcome outcome = new Outcome();
            outcome.attempt(() -> method.expansion.run(this));
            Events.end(outcome.failure);
        }
    }

    void repeat(int times) {
        while (count < times) {
            Invocation call = newCall();
            call.repetitions = times;
            invoke(call, false);
        }
    }

    /** Each source gives an iterator over the items for the tests. */
    void parameterize(boolean closesArguments, Code... sources) throws Throwable {
        for (Code source : sources) {
            Iterator<?> items = (Iterator<?>) source.run(Engine.sharedInstance(group), newCall());
            while (items.hasNext()) {
                Object item = items.next();
                Invocation call = newCall();
                call.arguments = Sources.argumentsOf(item);
                call.argumentSetName = item instanceof Arguments.ArgumentSet set ? set.getName() : null;
                invoke(call, closesArguments);
            }
        }
        if (count == 0) {
            throw new IllegalStateException("The sources of this @ParameterizedTest gave no arguments");
        }
    }

    /** As in JUnit 4, all the methods of the class get the same rows. */
    void runRows() throws Throwable {
        if (group.rows == null) {
            List<Object> rows = new ArrayList<>();
            ((Iterator<?>) group.rowSource.run(null, newCall())).forEachRemaining(rows::add);
            group.rows = rows;
        }
        for (Object row : group.rows) {
            Invocation call = newCall();
            call.arguments = row instanceof Object[] values ? values : new Object[] {row};
            invoke(call, false);
        }
    }

    /** The method gives an iterator over dynamic nodes, which all share one set-up. */
    void runFactory() throws Throwable {
        Code code = (instance, call) -> {
            runNodes((Iterator<?>) method.code.run(instance, call), "");
            return null;
        };
        runBetweenFixtures(code, newCall()).throwFailure();
    }

    private void runNodes(Iterator<?> nodes, String path) {
        while (nodes.hasNext()) {
            DynamicNode node = (DynamicNode) nodes.next();
            if (node instanceof DynamicContainer container) {
                runNodes(container.getChildren().iterator(), path + node.getDisplayName() + " > ");
            } else if (++count > reported) {
                announce(path + node.getDisplayName());
                Outcome outcome = new Outcome();
                outcome.attempt(((DynamicTest) node).getExecutable());
                Events.end(outcome.failure);
            }
        }
    }

    private void invoke(Invocation call, boolean closesArguments) {
        call.number = ++count;
        if (count <= reported) {
            return;
        }
        call.title = method.namer.apply(call);
        announce(call.title);
        Outcome outcome = runBetweenFixtures(method.code, call);
        for (int index = 0; closesArguments && index < call.arguments.length; index++) {
            if (call.argument(index) instanceof AutoCloseable resource) {
                outcome.attempt(resource::close);
            }
        }
        Events.end(outcome.failure);
    }

    private void announce(String title) {
        Events.start("test", group.type.getName(), method.name + "[" + count + "]", title, method.position, count);
    }

    private Invocation newCall() {
        return new Invocation(group.type, method.title, method.tags);
    }

    private Outcome runBetweenFixtures(Code code, Invocation call) {
        Outcome outcome = new Outcome();
        outcome.attempt(() -> {
            Object[] instances = Engine.instantiate(group, call.arguments);
            Object instance = instances[instances.length - 1];
            group.rules.run(instance, call.title, () -> runOn(instances, code, call).throwFailure());
        });
        return outcome;
    }

    private Outcome runOn(Object[] instances, Code code, Invocation call) {
        Outcome outcome = new Outcome();
        int depth = instances.length - 1;
        Callbacks callbacks = new Callbacks(group, call, outcome);
        callbacks.before(BeforeEachCallback.class, BeforeEachCallback::beforeEach);
        if (outcome.failure == null) {
            setUp(group, instances, depth, call, outcome);
            if (outcome.failure == null) {
                callbacks.before(BeforeTestExecutionCallback.class, BeforeTestExecutionCallback::beforeTestExecution);
                outcome.setUp(new Code[] {code}, instances[depth], call);
                callbacks.after(AfterTestExecutionCallback.class, AfterTestExecutionCallback::afterTestExecution);
            }
            for (TestClass level = group; level != null; level = level.outer) {
                outcome.tearDown(level.afterEach, instances[depth--], call);
            }
        }
        callbacks.after(AfterEachCallback.class, AfterEachCallback::afterEach);
        return outcome;
    }

    private static void setUp(TestClass level, Object[] instances, int depth, Invocation call, Outcome outcome) {
        if (level.outer != null) {
            setUp(level.outer, instances, depth - 1, call, outcome);
        }
        outcome.setUp(level.beforeEach, instances[depth], call);
    }
}
