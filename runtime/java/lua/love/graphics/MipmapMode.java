package lua.love.graphics;

import lua.Name;

public enum MipmapMode {
    @Name("none") NONE,
    @Name("auto") AUTO,
    @Name("manual") MANUAL
}
