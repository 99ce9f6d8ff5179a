package lua.roblox;

import lua.Extern;
import lua.Name;

/** The items of {@code Enum.UserInputType}. */
@Extern("Enum.UserInputType")
public class UserInputType extends EnumItem {
    @Name("Keyboard") public static UserInputType KEYBOARD;
    @Name("MouseButton1") public static UserInputType MOUSE_BUTTON1;
    @Name("MouseButton2") public static UserInputType MOUSE_BUTTON2;
    @Name("MouseMovement") public static UserInputType MOUSE_MOVEMENT;
    @Name("MouseWheel") public static UserInputType MOUSE_WHEEL;
    @Name("Touch") public static UserInputType TOUCH;
    @Name("Gamepad1") public static UserInputType GAMEPAD1;
}
