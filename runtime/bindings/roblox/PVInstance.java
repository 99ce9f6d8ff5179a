package lua.roblox;

import lua.Extern;
import lua.Name;

/** An instance with a place in the world. */
@Extern
public class PVInstance extends Instance {
    @Name("GetPivot")
    public native CFrame getPivot();

    @Name("PivotTo")
    public native void pivotTo(CFrame target);
}
