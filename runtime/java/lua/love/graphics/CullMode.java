package lua.love.graphics;

import lua.Name;

public enum CullMode {
    @Name("none") NONE,
    @Name("back") BACK,
    @Name("front") FRONT
}
