package lua.love.physics;

import lua.MultiReturn;

@MultiReturn
public record PointPair(double x1, double y1, double x2, double y2) {
}
