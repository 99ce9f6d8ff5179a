package lua.love.thread;

import lua.Extern;
import lua.Name;
import lua.love.LoveObject;
import lua.love.filesystem.FileData;

/** LÖVE's {@code Thread}. It has a Lua state of its own, so it shares no objects or static fields with the game. */
@Extern("love.thread")
public class LoveThread extends LoveObject {
    protected LoveThread() {
    }

    /** Code is told from a path by having a line break. */
    @Name("newThread")
    public LoveThread(String pathOrLuaCode) {
    }

    @Name("newThread")
    public LoveThread(FileData luaCode) {
    }

    /** The arguments are copied, as by a {@link Channel}. */
    public native void start(Object... arguments);

    @Name("wait")
    public native void join();

    public native boolean isRunning();

    /** Null if it has not failed. */
    public native String getError();
}
