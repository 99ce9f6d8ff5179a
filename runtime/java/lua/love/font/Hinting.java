package lua.love.font;

import lua.Name;

public enum Hinting {
    @Name("normal") NORMAL,
    @Name("light") LIGHT,
    @Name("mono") MONO,
    @Name("none") NONE
}
