package lua.roblox;

import lua.Extern;

/** Holds other parts of an interface. */
@Extern
public final class Frame extends GuiObject {
    private Frame() {
    }

    public static Frame create() {
        return Instance.create("Frame");
    }
}
