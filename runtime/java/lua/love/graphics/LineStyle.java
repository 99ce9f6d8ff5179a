package lua.love.graphics;

import lua.Name;

public enum LineStyle {
    @Name("smooth") SMOOTH,
    @Name("rough") ROUGH
}
