package lua.roblox;

import lua.Extern;

/** Holds other parts of an interface. */
@Extern
public class Frame extends GuiObject {
}
