package lua.defold;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** A transformation. {@code c1} is a column, and {@code m01} is its entry in row 0. */
@Extern("vmath.matrix4")
public class Matrix4 {
    public Vector4 c0, c1, c2, c3;
    public double m00, m01, m02, m03;
    public double m10, m11, m12, m13;
    public double m20, m21, m22, m23;
    public double m30, m31, m32, m33;

    /** The identity. */
    @Name("")
    public Matrix4() {
    }

    @Operator("*") public native Matrix4 times(Matrix4 other);
    @Operator("*") public native Vector4 times(Vector4 vector);
    @Operator("*") public native Matrix4 times(double factor);

    public Matrix4 inverse() {
        return Vmath.inv(this);
    }

    public Matrix4 copy() {
        return Vmath.matrix4(this);
    }
}
