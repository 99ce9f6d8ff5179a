package lua.love.graphics;

import lua.Name;

public enum VertexWinding {
    @Name("cw") CLOCKWISE,
    @Name("ccw") COUNTERCLOCKWISE
}
