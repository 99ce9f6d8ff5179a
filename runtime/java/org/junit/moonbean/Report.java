package org.junit.moonbean;

import moonbean.internal.Raw;

/** Words a failure, with the frames of the user's code. */
public final class Report {
    private static final int MAX_FRAMES = 20;

    /** The class that src/tools/junit/write-runner.ts writes. */
    private static final String RUNNER = "Moonbean$Tests";

    private Report() {
    }

    static String messageOf(Throwable thrown) {
        try {
            String message = thrown.getMessage();
            return message == null ? "" : message;
        } catch (Throwable another) {
            return "";
        }
    }

    public static String describe(Throwable thrown) {
        return describe(thrown, "", "", Raw.newTable());
    }

    private static String describe(Throwable thrown, String indent, String caption, Object seen) {
        if (thrown == null || Raw.get(seen, thrown) != null) {
            return "";
        }
        Raw.set(seen, thrown, thrown);
        String text = indent + caption + Values.plainText(thrown) + "\n";
        int frames = 0;
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (!frame.getClassName().startsWith(RUNNER) && ++frames <= MAX_FRAMES) {
                text += indent + "\tat " + frame + "\n";
            }
        }
        if (frames > MAX_FRAMES) {
            text += indent + "\t...\n";
        }
        for (Throwable suppressed : thrown.getSuppressed()) {
            text += describe(suppressed, indent + "\t", "Suppressed: ", seen);
        }
        return text + describe(thrown.getCause(), indent, "Caused by: ", seen);
    }
}
