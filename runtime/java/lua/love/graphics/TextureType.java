package lua.love.graphics;

import lua.Name;

public enum TextureType {
    @Name("2d") FLAT,
    @Name("array") ARRAY,
    @Name("cube") CUBE,
    @Name("volume") VOLUME
}
