package lua.defold;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** Four numbers, such as a colour. Its methods return new vectors, and its fields can be assigned. */
@Extern("vmath.vector4")
public class Vector4 extends Numeric {
    public double x;
    public double y;
    public double z;
    public double w;

    /** The zero vector. */
    @Name("")
    public Vector4() {
    }

    @Name("")
    public Vector4(double x, double y, double z, double w) {
    }

    @Operator("+") public native Vector4 plus(Vector4 other);
    @Operator("-") public native Vector4 minus(Vector4 other);
    @Operator("*") public native Vector4 times(double factor);
    @Operator("/") public native Vector4 dividedBy(double divisor);
    @Operator("-") public native Vector4 negated();

    public double length() {
        return Vmath.length(this);
    }

    public double lengthSquared() {
        return Vmath.lengthSqr(this);
    }

    public double dot(Vector4 other) {
        return Vmath.dot(this, other);
    }

    public Vector4 normalize() {
        return Vmath.normalize(this);
    }

    public Vector4 lerp(Vector4 goal, double fraction) {
        return Vmath.lerp(fraction, this, goal);
    }

    public Vector4 copy() {
        return Vmath.vector4(this);
    }
}
