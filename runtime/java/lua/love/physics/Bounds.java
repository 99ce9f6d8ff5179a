package lua.love.physics;

import lua.MultiReturn;

@MultiReturn
public record Bounds(double left, double top, double right, double bottom) {
}
