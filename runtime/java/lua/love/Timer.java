package lua.love;

import lua.Extern;

/** Times are in seconds. */
@Extern("love.timer")
public final class Timer {
    private Timer() {
    }

    public static native double getTime();

    public static native double getDelta();

    public static native double getAverageDelta();

    public static native int getFPS();

    public static native void sleep(double seconds);
}
