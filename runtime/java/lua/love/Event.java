package lua.love;

import lua.Extern;

/** The queue of events. */
@Extern("love.event")
public final class Event {
    private Event() {
    }

    public static native void quit();

    public static native void quit(int status);

    /** Queues a call of the callback of that name, such as {@code "keypressed"}. */
    public static native void push(String name, Object... arguments);

    public static native void clear();
}
