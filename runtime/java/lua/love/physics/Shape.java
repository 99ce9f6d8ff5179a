package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.LoveObject;

/** A shape has no place of its own, so a test takes the position and the angle at which to put it. */
@Extern
public class Shape extends LoveObject {
    protected Shape() {
    }

    public native ShapeType getType();

    public native double getRadius();

    public native int getChildCount();

    public native Bounds computeAABB(double x, double y, double angle);

    public native Bounds computeAABB(double x, double y, double angle, int edge);

    public native MassData computeMass(double density);

    public native boolean testPoint(double x, double y, double angle, double pointX, double pointY);

    /** Null if the ray misses. */
    public RayHit rayCast(double x1, double y1, double x2, double y2, double maxFraction, double x, double y,
            double angle) {
        return rayCast(x1, y1, x2, y2, maxFraction, x, y, angle, 1);
    }

    public RayHit rayCast(double x1, double y1, double x2, double y2, double maxFraction, double x, double y,
            double angle, int edge) {
        return Results.hit(cast(x1, y1, x2, y2, maxFraction, x, y, angle, edge));
    }

    @Name("rayCast")
    @MultiReturn
    private native double[] cast(double x1, double y1, double x2, double y2, double maxFraction, double x, double y,
            double angle, int edge);
}
