package moonbean.internal;

/** Recorded call stacks. */
public final class Traces {
    /** A stack, or an exception, whose frames the next exception takes instead of recording its own. */
    public static Object adopted;

    private Traces() {
    }

    public static String describeFrame(String className, String method, String file, int line) {
        String place = file == null ? "Unknown Source" : line < 0 ? file : file + ":" + line;
        return className + "." + method + "(" + place + ")";
    }
}
