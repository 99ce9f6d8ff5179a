package lua.roblox;

import lua.Extern;
import lua.Name;

/** A gradual change of properties. */
@Extern
public class Tween extends TweenBase {
    @Name("Play")
    public native void play();

    @Name("Pause")
    public native void pause();

    @Name("Cancel")
    public native void cancel();
}
