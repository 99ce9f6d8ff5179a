package lua.love.input;

import lua.Name;

public enum GamepadButton {
    @Name("a") A,
    @Name("b") B,
    @Name("x") X,
    @Name("y") Y,
    @Name("back") BACK,
    @Name("guide") GUIDE,
    @Name("start") START,
    @Name("leftstick") LEFT_STICK,
    @Name("rightstick") RIGHT_STICK,
    @Name("leftshoulder") LEFT_SHOULDER,
    @Name("rightshoulder") RIGHT_SHOULDER,
    @Name("dpup") DPAD_UP,
    @Name("dpdown") DPAD_DOWN,
    @Name("dpleft") DPAD_LEFT,
    @Name("dpright") DPAD_RIGHT
}
