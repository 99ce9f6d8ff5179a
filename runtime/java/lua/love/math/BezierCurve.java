package lua.love.math;

import lua.Extern;
import lua.love.LoveObject;
import lua.love.Point;

/** Control points are counted from 1, or from -1 at the end. A place on the curve is from 0 to 1. */
@Extern
public class BezierCurve extends LoveObject {
    protected BezierCurve() {
    }

    public native Point evaluate(double place);

    public native int getDegree();

    public native int getControlPointCount();

    public native BezierCurve getDerivative();

    public native Point getControlPoint(int index);

    public native void setControlPoint(int index, double x, double y);

    public native void insertControlPoint(double x, double y);

    public native void insertControlPoint(double x, double y, int index);

    public native void removeControlPoint(int index);

    public native BezierCurve getSegment(double from, double to);

    /** Coordinates for {@code Graphics.line}. */
    public native double[] render();

    public native double[] render(int depth);

    public native double[] renderSegment(double from, double to);

    public native double[] renderSegment(double from, double to, int depth);

    public native void translate(double dx, double dy);

    public native void rotate(double angle);

    public native void rotate(double angle, double originX, double originY);

    public native void scale(double factor);

    public native void scale(double factor, double originX, double originY);
}
