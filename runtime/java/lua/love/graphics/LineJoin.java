package lua.love.graphics;

import lua.Name;

public enum LineJoin {
    @Name("miter") MITER,
    @Name("bevel") BEVEL,
    @Name("none") NONE
}
