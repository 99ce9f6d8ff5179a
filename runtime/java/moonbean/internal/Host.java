package moonbean.internal;

import lua.Extern;

/** What the program that embeds Lua provides. */
@Extern(module = "moonbean.runtime")
public final class Host {
    private Host() {
    }

    public static native void writeOut(String text);

    public static native void writeErr(String text);

    /** Leaves an unfinished line waiting on a host that has only {@code print}. */
    public static native void flushFile();

    /** Bytes up to and including the next line feed; empty at the end of the input. */
    public static native String readInputLine();

    public static native void exit(int status);

    /** From an arbitrary origin. */
    public static native double hostSeconds();

    /** Since 1970. */
    public static native double wallSeconds();

    /** The seconds by which local time is now ahead of UTC. */
    public static native int localOffset();

    public static native String environmentVariable(String name);
}
