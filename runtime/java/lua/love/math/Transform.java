package lua.love.math;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.TableVarargs;
import lua.love.LoveObject;
import lua.love.Point;

/** A 4 by 4 matrix. A method that changes it returns it, for chaining. */
@Extern
public class Transform extends LoveObject {
    protected Transform() {
    }

    public native Transform translate(double dx, double dy);

    public native Transform rotate(double angle);

    public native Transform scale(double x);

    public native Transform scale(double x, double y);

    public native Transform shear(double x, double y);

    public native Transform apply(Transform other);

    public native Transform reset();

    public native Transform setTransformation(double x, double y);

    public native Transform setTransformation(double x, double y, double angle);

    public native Transform setTransformation(double x, double y, double angle, double scaleX, double scaleY);

    public native Transform setTransformation(double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public native Transform setTransformation(double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    /** Sixteen elements, row by row. */
    @MultiReturn
    public native double[] getMatrix();

    public native Transform setMatrix(double... elements);

    @TableVarargs
    public native Transform setMatrix(MatrixLayout layout, double... elements);

    /** A new transform. */
    public native Transform inverse();

    @Name("clone")
    public native Transform copy();

    public native boolean isAffine2DTransform();

    public native Point transformPoint(double x, double y);

    public native Point inverseTransformPoint(double x, double y);
}
