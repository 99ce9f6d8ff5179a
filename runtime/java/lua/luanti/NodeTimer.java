package lua.luanti;

import lua.Extern;
import lua.Name;

/** Calls a node's {@link NodeDefinition#onTimer}, and is saved with the map. */
@Extern
public class NodeTimer {
    protected NodeTimer() {
    }

    public native void start(double seconds);
    public native void set(double seconds, double elapsed);
    public native void stop();
    @Name("is_started") public native boolean isStarted();
    @Name("get_timeout") public native double getTimeout();
    @Name("get_elapsed") public native double getElapsed();
}
