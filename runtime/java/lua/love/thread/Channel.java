package lua.love.thread;

import java.util.function.Consumer;
import lua.Extern;
import lua.Name;
import lua.love.LoveObject;

/**
 * A queue between threads. It copies strings, numbers, booleans and plain tables, and shares LÖVE's objects. Send any
 * other Java object as JSON. Times are in seconds.
 */
@Extern("love.thread")
public class Channel extends LoveObject {
    @Name("newChannel")
    public Channel() {
    }

    /** The same channel in every thread. */
    public static native Channel getChannel(String name);

    /** Gives an id for {@link #hasRead}. */
    public native long push(Object value);

    /** Pushes, and waits until the value has been taken. */
    public native boolean supply(Object value);

    public native boolean supply(Object value, double timeout);

    /** Null if it is empty. */
    public native Object pop();

    public native Object peek();

    /** Waits for a value. Null if the time runs out. */
    public native Object demand();

    public native Object demand(double timeout);

    public native boolean hasRead(long id);

    public native int getCount();

    public native void clear();

    /** No other thread can use the channel while the action runs. */
    public native void performAtomic(Consumer<Channel> action);
}
