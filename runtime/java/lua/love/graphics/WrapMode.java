package lua.love.graphics;

import lua.Name;

public enum WrapMode {
    @Name("clamp") CLAMP,
    @Name("clampzero") CLAMP_ZERO,
    @Name("repeat") REPEAT,
    @Name("mirroredrepeat") MIRRORED_REPEAT
}
