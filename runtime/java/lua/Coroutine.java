package lua;

/** Code that can pause itself and be resumed, as a cutscene does. It is a Lua coroutine, not a thread. */
public final class Coroutine {
    @Extern("coroutine")
    private static final class Native {
        static native Native create(Runnable body);

        static native Outcome resume(Native thread);

        static native String status(Native thread);

        @Name("yield")
        static native void pause();
    }

    @Extern(module = "moonbean.runtime")
    private static final class Core {
        static native boolean isInCoroutine();
    }

    @MultiReturn
    private record Outcome(boolean succeeded, Object failure) {
    }

    private static Coroutine current;

    private final Native thread;
    private Throwable thrown;

    /** The body starts at the first {@link #resume}. */
    public Coroutine(Runnable body) {
        thread = Native.create(() -> {
            try {
                body.run();
            } catch (RuntimeException | Error failure) {
                thrown = failure;
            }
        });
    }

    /** The innermost that {@link #resume} is running, or null. */
    public static Coroutine current() {
        return current;
    }

    /**
     * Pauses the running coroutine, be it one of these or the engine's own.
     *
     * @throws IllegalStateException if no coroutine is running
     */
    public static void yield() {
        if (!Core.isInCoroutine()) {
            throw new IllegalStateException("there is no coroutine to pause");
        }
        Native.pause();
    }

    /**
     * Runs the body until it yields or ends, and throws what it throws.
     *
     * @return whether it can be resumed again
     * @throws IllegalStateException if it has ended or is running
     */
    public boolean resume() {
        if (!Native.status(thread).equals("suspended")) {
            throw new IllegalStateException(isDone() ? "the coroutine has ended" : "the coroutine is running");
        }
        Coroutine outer = current;
        current = this;
        Outcome outcome = Native.resume(thread);
        current = outer;
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        } else if (!outcome.succeeded()) {
            throw new LuaException(String.valueOf(outcome.failure()));
        }
        return !isDone();
    }

    public boolean isDone() {
        return Native.status(thread).equals("dead");
    }
}
