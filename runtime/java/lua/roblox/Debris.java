package lua.roblox;

import lua.Extern;
import lua.Name;

/** Destroys instances after a time. */
@Extern
public final class Debris extends Instance {
    private Debris() {
    }

    public static Debris service() {
        return Roblox.game.getService("Debris");
    }

    @Name("AddItem")
    public native void addItem(Instance instance, double seconds);
}
