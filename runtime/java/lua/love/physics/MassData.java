package lua.love.physics;

import lua.MultiReturn;

/** The point is the centre of mass, in the body's coordinates. */
@MultiReturn
public record MassData(double x, double y, double mass, double inertia) {
}
