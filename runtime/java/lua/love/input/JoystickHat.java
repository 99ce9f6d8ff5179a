package lua.love.input;

import lua.Name;

public enum JoystickHat {
    @Name("c") CENTERED,
    @Name("u") UP,
    @Name("r") RIGHT,
    @Name("d") DOWN,
    @Name("l") LEFT,
    @Name("ru") RIGHT_UP,
    @Name("rd") RIGHT_DOWN,
    @Name("lu") LEFT_UP,
    @Name("ld") LEFT_DOWN
}
