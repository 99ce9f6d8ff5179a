package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;

/** The queue of events. */
@Extern("love.event")
public class Event {
    /** The name of a callback, and its arguments. Those that it does not take are null. */
    @MultiReturn
    public record Message(String name, Object a, Object b, Object c, Object d, Object e, Object f) {
    }

    private interface Poller {
        Message next();
    }

    protected Event() {
    }

    public static native void quit();

    public static native void quit(int status);

    /** Quits, and starts the game again. */
    public static void restart() {
        quitWith("restart");
    }

    @Name("quit")
    private static native void quitWith(String request);

    /** Queues a call of the callback of that name, such as {@code "keypressed"}. */
    public static native void push(String name, Object... arguments);

    public static native void clear();

    public static native void pump();

    /** Takes the next event from the queue, or gives null if it is empty. */
    public static Message poll() {
        Message message = poller().next();
        return message.name() == null ? null : message;
    }

    @Name("poll")
    private static native Poller poller();

    /** Blocks until the system sends an event. It does not look at the queue. */
    @Name("wait")
    public static native Message await();
}
