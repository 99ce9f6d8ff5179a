package moonbean.internal;

/** Recorded call stacks. */
public final class Traces {
    /** A stack that the next exception takes instead of recording its own. */
    public static Object adopted;

    private Traces() {
    }

    /** The position in a resolved stack of the first frame that is not busy making the exception. */
    public static int firstFrame(Object frames) {
        int position = 1;
        while ("fillInStackTrace".equals(Raw.get(frames, Plain.plus(position, 1)))
                || "moonbean.internal.Faults".equals(Raw.get(frames, position))) {
            position = Plain.plus(position, 4);
        }
        return position;
    }

    public static String describeFrame(String className, String method, String file, int line) {
        String place = file == null ? "Unknown Source" : line < 0 ? file : file + ":" + line;
        return className + "." + method + "(" + place + ")";
    }
}
