package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.Point;

/** Lines that are joined end to end. Points and edges are counted from 1. */
@Extern
public class ChainShape extends Shape {
    protected ChainShape() {
    }

    @MultiReturn
    public native double[] getPoints();

    public native Point getPoint(int index);

    public native int getVertexCount();

    public native EdgeShape getChildEdge(int index);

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
