package lua.love;

import lua.Extern;

/** Times are in seconds. */
@Extern("love.timer")
public class Timer {
    protected Timer() {
    }

    public static native double getTime();

    public static native double getDelta();

    public static native double getAverageDelta();

    public static native int getFPS();

    public static native void sleep(double seconds);

    /** Starts a new frame, and gives the length of the last. Only a main loop of your own needs it. */
    public static native double step();
}
