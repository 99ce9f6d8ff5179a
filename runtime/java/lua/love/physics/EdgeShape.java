package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.Point;

/** A line. Its previous and next vertices are those of its neighbours, so that bodies slide smoothly across. */
@Extern
public class EdgeShape extends Shape {
    protected EdgeShape() {
    }

    @MultiReturn
    public native double[] getPoints();

    /** Null if it has none. */
    public Point getPreviousVertex() {
        return Results.point(previousVertex());
    }

    @Name("getPreviousVertex")
    @MultiReturn
    private native double[] previousVertex();

    public native void setPreviousVertex();

    public native void setPreviousVertex(double x, double y);

    /** Null if it has none. */
    public Point getNextVertex() {
        return Results.point(nextVertex());
    }

    @Name("getNextVertex")
    @MultiReturn
    private native double[] nextVertex();

    public native void setNextVertex();

    public native void setNextVertex(double x, double y);
}
