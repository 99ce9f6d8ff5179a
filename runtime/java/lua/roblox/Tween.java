package lua.roblox;

import lua.Extern;
import lua.Name;

/** A gradual change of properties. */
@Extern
public final class Tween extends Instance {
    @Name("Completed") public Signal0 completed;

    private Tween() {
    }

    @Name("Play")
    public native void play();

    @Name("Pause")
    public native void pause();

    @Name("Cancel")
    public native void cancel();
}
