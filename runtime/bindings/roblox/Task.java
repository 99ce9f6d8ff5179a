package lua.roblox;

import lua.Extern;
import lua.Name;

/** Code that the scheduler runs as a coroutine. Times are in seconds. */
@Extern("task")
public class Task {
    /** Starts at once. */
    public static native Task spawn(Runnable body);

    public static native Task defer(Runnable body);

    public static native Task delay(double seconds, Runnable body);

    public static native void cancel(Task task);

    /** This is {@code task.wait}, whose name {@code Object} has taken. It returns the time that passed. */
    @Name("wait")
    public static native double sleep();

    @Name("wait")
    public static native double sleep(double seconds);
}
