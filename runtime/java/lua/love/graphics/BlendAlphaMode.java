package lua.love.graphics;

import lua.Name;

public enum BlendAlphaMode {
    @Name("alphamultiply") ALPHA_MULTIPLY,
    @Name("premultiplied") PREMULTIPLIED
}
