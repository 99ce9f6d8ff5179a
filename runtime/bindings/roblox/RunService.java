package lua.roblox;

import lua.Extern;
import lua.Name;

/** The frame loop. Its signals give the seconds since the last frame. */
@Extern
public class RunService extends Instance {
    @Name("Heartbeat") public Signal<Double> heartbeat;
    @Name("PreSimulation") public Signal<Double> preSimulation;
    @Name("PreRender") public Signal<Double> preRender;

    @Name("IsServer")
    public native boolean isServer();

    @Name("IsClient")
    public native boolean isClient();

    @Name("IsStudio")
    public native boolean isStudio();
}
