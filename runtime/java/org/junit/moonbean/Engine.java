package org.junit.moonbean;

import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;

/** Runs test classes. After a test has ended the process, a new one is told where to go on. */
final class Engine {
    private final int firstPosition;

    /** How many tests of the method at {@link #firstPosition} an earlier process has reported. */
    private final int reported;

    Engine(String[] args) {
        firstPosition = args.length == 2 ? Integer.parseInt(args[0]) : 0;
        reported = args.length == 2 ? Integer.parseInt(args[1]) : 0;
        Events.areRead = true;
    }

    void run(TestClass group) {
        run(group, null);
    }

    void finish() {
        Events.send("done");
    }

    private void run(TestClass group, String reasonToSkip) {
        if (group.end <= firstPosition) {
            return;
        }
        Events.start("class", group.type.getName(), "", group.title, group.end, 0);
        Outcome outcome = new Outcome();
        Executable body = () -> runBetweenFixtures(group, reasonToSkip).throwFailure();
        outcome.attempt(() -> group.classRules.run(null, null, body));
        if (outcome.failure instanceof TestAbortedException && !group.hasBegun) {
            runMembers(group, Report.messageOf(outcome.failure));
            outcome.failure = null;
        }
        Events.end(outcome.failure);
    }

    private Outcome runBetweenFixtures(TestClass group, String reasonToSkip) {
        group.hasBegun = true;
        Outcome outcome = new Outcome();
        Invocation call = new Invocation(group.type, group.title, group.tags);
        boolean isLive = group.hasWork && reasonToSkip == null;
        if (isLive) {
            outcome.attempt(() -> extend(group, call));
        }
        if (isLive && group.hasOneInstance && outcome.failure == null) {
            outcome.attempt(() -> group.instances = instantiate(group));
        }
        Callbacks callbacks = new Callbacks(group, call, outcome);
        boolean isExtended = isLive && outcome.failure == null;
        callbacks.before(BeforeAllCallback.class, BeforeAllCallback::beforeAll);
        boolean isSetUp = isLive && outcome.failure == null;
        if (isSetUp) {
            outcome.setUp(group.beforeAll, sharedInstance(group), call);
        }
        if (outcome.failure instanceof TestAbortedException) {
            runMembers(group, Report.messageOf(outcome.failure));
            outcome.failure = null;
        } else if (outcome.failure == null) {
            runMembers(group, reasonToSkip);
        }
        if (isSetUp) {
            outcome.tearDown(group.afterAll, sharedInstance(group), call);
        }
        if (isExtended) {
            callbacks.after(AfterAllCallback.class, AfterAllCallback::afterAll);
        }
        return outcome;
    }

    private static void extend(TestClass group, Invocation call) throws Throwable {
        Object[] outer = group.outer == null ? group.extensions : group.outer.extensions;
        Object[] all = new Object[outer.length + group.ownExtensions.length];
        for (int index = 0; index < all.length; index++) {
            all[index] = index < outer.length
                    ? outer[index]
                    : group.ownExtensions[index - outer.length].run(null, call);
        }
        group.extensions = all;
    }

    private void runMembers(TestClass group, String reasonToSkip) {
        for (TestMethod method : group.methods) {
            if (method.position >= firstPosition) {
                new MethodRun(group, method, method.position == firstPosition ? reported : 0).run(reasonToSkip);
            }
        }
        for (TestClass inner : group.nested) {
            inner.outer = group;
            run(inner, reasonToSkip);
        }
    }

    /** Null unless the class has one instance for all its tests. */
    static Object sharedInstance(TestClass group) {
        return group.instances == null ? null : group.instances[group.instances.length - 1];
    }

    /** An instance for a test, after those that enclose it. The arguments are a row of JUnit 4's. */
    static Object[] instantiate(TestClass group, Object... arguments) throws Throwable {
        if (group.instances != null) {
            return group.instances;
        }
        Object[] outer = group.outer == null ? new Object[0] : instantiate(group.outer);
        Object[] instances = new Object[outer.length + 1];
        for (int depth = 0; depth < outer.length; depth++) {
            instances[depth] = outer[depth];
        }
        Invocation own = new Invocation(group.type, group.title, group.tags);
        own.arguments = arguments;
        instances[outer.length] = group.constructor.run(outer.length == 0 ? null : outer[outer.length - 1], own);
        return instances;
    }
}
