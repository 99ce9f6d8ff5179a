package lua.roblox;

import lua.Extern;
import lua.Name;

/** Destroys instances after a time. */
@Extern
public class Debris extends Instance {
    @Name("AddItem")
    public native void addItem(Instance instance, double seconds);
}
