package lua.roblox;

import lua.Extern;
import lua.Name;

/** What exists in the 3D world. */
@Extern
public class Workspace extends WorldRoot {
    @Name("Gravity") public double gravity;

    @Name("GetServerTimeNow")
    public native double getServerTimeNow();
}
