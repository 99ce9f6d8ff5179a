package org.junit.moonbean;

import moonbean.internal.Host;
import org.opentest4j.TestAbortedException;

/** Tells {@code moonbean test} what happens, in the lines that src/junit/events.ts reads. */
final class Events {
    /** False when a program uses the assertions on its own, and nothing reads the events. */
    static boolean areRead;

    private Events() {
    }

    /** The last two say where a new process is to go on, should this one end before the matching {@link #end}. */
    static void start(String kind, String className, String name, String title, int position, int invocations) {
        send("start", kind, className, name, title, "" + position, "" + invocations);
    }

    /** {@code thrown} is null on success. */
    static void end(Throwable thrown) {
        if (thrown == null) {
            send("end", "passed", "", "", "");
        } else if (thrown instanceof TestAbortedException) {
            skip(Report.messageOf(thrown));
        } else {
            String status = thrown instanceof AssertionError ? "failed" : "error";
            send("end", status, thrown.getClass().getName(), Report.messageOf(thrown), Report.describe(thrown));
        }
    }

    static void skip(String reason) {
        send("end", "skipped", "", reason, "");
    }

    /** It bypasses {@code System.out}, which a test may replace or close. */
    static void send(String... fields) {
        if (!areRead) {
            return;
        }
        String line = "@@moonbean-test@@";
        for (String field : fields) {
            line += "\t" + field.replace("%", "%p").replace("\t", "%t").replace("\n", "%n").replace("\r", "%r");
        }
        Host.writeOut(line + "\n");
        Host.flushFile();
    }
}
