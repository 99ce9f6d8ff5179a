package lua.love.input;

import lua.Name;

public enum GamepadAxis {
    @Name("leftx") LEFT_X,
    @Name("lefty") LEFT_Y,
    @Name("rightx") RIGHT_X,
    @Name("righty") RIGHT_Y,
    @Name("triggerleft") TRIGGER_LEFT,
    @Name("triggerright") TRIGGER_RIGHT
}
