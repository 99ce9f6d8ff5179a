package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;

@Extern
public class PolygonShape extends Shape {
    protected PolygonShape() {
    }

    @MultiReturn
    public native double[] getPoints();

    /** Whether it is convex. */
    public native boolean validate();
}
