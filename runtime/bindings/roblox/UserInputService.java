package lua.roblox;

import lua.Extern;
import lua.Name;

/** A client's input. The second value of a signal says whether the interface has used the input. */
@Extern
public class UserInputService extends Instance {
    @Name("InputBegan") public Signal2<InputObject, Boolean> inputBegan;
    @Name("InputChanged") public Signal2<InputObject, Boolean> inputChanged;
    @Name("InputEnded") public Signal2<InputObject, Boolean> inputEnded;
    @Name("TouchEnabled") public boolean touchEnabled;

    @Name("IsKeyDown")
    public native boolean isKeyDown(KeyCode key);

    @Name("GetMouseLocation")
    public native Vector2 getMouseLocation();
}
