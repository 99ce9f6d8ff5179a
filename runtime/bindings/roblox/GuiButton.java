package lua.roblox;

import lua.Extern;
import lua.Name;

/** A part of an interface that can be clicked or tapped. */
@Extern
public class GuiButton extends GuiObject {
    @Name("Activated") public Signal0 activated;

    /** The same signal, with the input and the number of clicks in a row. */
    @Name("Activated") public Signal2<InputObject, Integer> activatedWithInput;
}
