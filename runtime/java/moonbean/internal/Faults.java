package moonbean.internal;

import lua.LuaException;

/** The exceptions that compiled code and the Lua core raise. */
public final class Faults {
    private Faults() {
    }

    public static void divisionByZero() {
        throw new ArithmeticException("/ by zero");
    }

    public static void indexOutOfBounds(int index, int length) {
        throw new ArrayIndexOutOfBoundsException(Ranges.describeIndex(index, length));
    }

    public static void stringIndex(int index, int length) {
        throw new StringIndexOutOfBoundsException(Ranges.describeIndex(index, length));
    }

    public static void stringRange(int from, int to, int length) {
        throw new StringIndexOutOfBoundsException(Ranges.describeRange(from, to, length));
    }

    public static void negativeArraySize(int size) {
        throw new NegativeArraySizeException(Integer.toString(size));
    }

    public static void arrayTooLong() {
        throw new OutOfMemoryError("not enough memory for an array this long");
    }

    public static void arrayStore(Object value) {
        throw new ArrayStoreException(Core.className(Core.classOf(value)));
    }

    public static void badCast(Object value, String targetName) {
        String name = Core.className(Core.classOf(value));
        throw new ClassCastException("class " + name + " cannot be cast to class " + targetName);
    }

    public static void nullPointer() {
        throw new NullPointerException();
    }

    public static void noMatch() {
        throw new MatchException(null, null);
    }

    public static void stackOverflow() {
        throw new StackOverflowError();
    }

    /** For each use of a class after its initialiser has thrown the given exception. */
    public static void classUnusable(String name, Throwable thrown) {
        String detail = thrown.getMessage();
        String text = Core.className(Core.classOf(thrown)) + (detail == null ? "" : ": " + detail);
        Traces.adopted = thrown;
        Error cause = new ExceptionInInitializerError("Exception " + text + " [in thread \"main\"]");
        Error error = new NoClassDefFoundError("Could not initialize class " + name);
        error.initCause(cause);
        throw error;
    }

    /** For a use of a class that cannot wait for its initialiser, which has yielded in another coroutine. */
    public static void initializerPaused(String name) {
        throw new IllegalStateException("class " + name + " is still being initialized by another coroutine");
    }

    /** The exception for an error that the VM or the host raised, where the given stack was recorded. */
    public static Throwable fromVm(int kind, String message, Object stack) {
        Traces.adopted = stack;
        if (kind == 0) {
            return new NullPointerException(message);
        } else if (kind == 1) {
            return new ClassCastException(message);
        } else if (kind == 2) {
            return new StackOverflowError(message);
        } else if (kind == 3) {
            return new OutOfMemoryError(message);
        }
        return new LuaException(message);
    }

    /** JLS 12.4.2, step 11. */
    public static Throwable initializerFailed(Throwable cause) {
        return cause instanceof Error ? cause : new ExceptionInInitializerError(cause);
    }

    /** Ends with a line feed. */
    public static String describeUncaught(Throwable thrown) {
        return "Exception in thread \"main\" " + describe(thrown);
    }

    public static String describe(Throwable thrown) {
        Transcript transcript = new Transcript();
        thrown.printStackTrace(transcript);
        return transcript.text;
    }

    private static final class Transcript extends ConsoleStream {
        String text = "";

        @Override
        void emit(String more) {
            text = Raw.join(text, more);
        }
    }
}
