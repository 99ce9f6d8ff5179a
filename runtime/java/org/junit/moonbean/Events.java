package org.junit.moonbean;

import moonbean.internal.Host;
import org.opentest4j.TestAbortedException;

/** Tells {@code moonbean test} what happens, in the lines that src/tools/junit/events.ts reads. */
final class Events {
    /** False when a program uses the assertions on its own, and nothing reads the events. */
    static boolean areRead;

    private Events() {
    }

    /** The last two say where a new process is to go on, should this one end before the matching {@link #end}. */
    static void start(String kind, String className, String name, String title, int position, int invocations) {
        send("start", kind, className, name, title, "" + position, "" + invocations);
        markErrorStream("enter", className);
    }

    /** {@code thrown} is null on success. */
    static void end(Throwable thrown) {
        if (thrown == null) {
            end("passed", "", "", "");
        } else if (thrown instanceof TestAbortedException) {
            skip(Report.messageOf(thrown));
        } else {
            String status = thrown instanceof AssertionError ? "failed" : "error";
            end(status, thrown.getClass().getName(), Report.messageOf(thrown), Report.describe(thrown));
        }
    }

    static void skip(String reason) {
        end("skipped", "", reason, "");
    }

    private static void end(String status, String type, String message, String trace) {
        markErrorStream("leave");
        send("end", status, type, message, trace);
    }

    /** It bypasses {@code System.out}, which a test may replace or close. */
    static void send(String... fields) {
        if (areRead) {
            Host.writeOut(lineOf(fields));
            Host.flushFile();
        }
    }

    /** The two streams may arrive in any order, so standard error has to say for itself which class writes to it. */
    private static void markErrorStream(String... fields) {
        if (areRead) {
            Host.writeErr(lineOf(fields));
        }
    }

    private static String lineOf(String[] fields) {
        String line = "@@moonbean-test@@";
        for (String field : fields) {
            line += "\t" + field.replace("%", "%p").replace("\t", "%t").replace("\n", "%n").replace("\r", "%r");
        }
        return line + "\n";
    }
}
