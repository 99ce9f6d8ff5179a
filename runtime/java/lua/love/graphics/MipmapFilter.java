package lua.love.graphics;

import lua.Name;

public enum MipmapFilter {
    @Name("none") NONE,
    @Name("linear") LINEAR,
    @Name("nearest") NEAREST
}
