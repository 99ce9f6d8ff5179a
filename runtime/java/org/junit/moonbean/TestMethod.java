package org.junit.moonbean;

import java.util.function.Function;

/** A method that stands for one test or several. The generated runner fills in the fields. */
final class TestMethod {
    /** Runs the tests of a method that has several. */
    interface Expansion {
        void run(MethodRun run) throws Throwable;
    }

    /** Its place in the order of the whole run, from 0. */
    final int position;

    final String name;
    final String title;
    final String[] tags;
    String reasonToSkip;
    Code code;
    Expansion expansion;
    Function<Invocation, String> namer;

    TestMethod(int position, String name, String title, String... tags) {
        this.position = position;
        this.name = name;
        this.title = title;
        this.tags = tags;
    }

    TestMethod skipped(String reason) {
        reasonToSkip = reason;
        return this;
    }

    TestMethod running(Code code) {
        this.code = code;
        return this;
    }

    TestMethod expanded(Expansion expansion, Function<Invocation, String> namer) {
        this.expansion = expansion;
        this.namer = namer;
        return this;
    }
}
