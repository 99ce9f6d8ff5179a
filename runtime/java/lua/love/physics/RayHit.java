package lua.love.physics;

/** The normal of the surface that a ray hit, and how far along the ray that was, where 1 is its second point. */
public record RayHit(double normalX, double normalY, double fraction) {
}
