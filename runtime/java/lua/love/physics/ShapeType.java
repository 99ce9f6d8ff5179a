package lua.love.physics;

import lua.Name;

public enum ShapeType {
    @Name("circle") CIRCLE,
    @Name("polygon") POLYGON,
    @Name("edge") EDGE,
    @Name("chain") CHAIN
}
