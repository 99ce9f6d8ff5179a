package lua.roblox;

import lua.Extern;
import lua.Name;

/** One key press, click, touch or movement. */
@Extern
public class InputObject extends Instance {
    @Name("KeyCode") public KeyCode keyCode;
    @Name("UserInputType") public UserInputType userInputType;
    @Name("Position") public Vector3 position;
    @Name("Delta") public Vector3 delta;
}
