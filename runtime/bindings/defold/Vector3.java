package lua.defold;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** A position, a direction or a size. Its methods return new vectors, and its fields can be assigned. */
@Extern("vmath.vector3")
public class Vector3 extends Numeric {
    public double x;
    public double y;
    public double z;

    /** The zero vector. */
    @Name("")
    public Vector3() {
    }

    @Name("")
    public Vector3(double x, double y, double z) {
    }

    @Operator("+") public native Vector3 plus(Vector3 other);
    @Operator("-") public native Vector3 minus(Vector3 other);
    @Operator("*") public native Vector3 times(double factor);
    @Operator("/") public native Vector3 dividedBy(double divisor);
    @Operator("-") public native Vector3 negated();

    public double length() {
        return Vmath.length(this);
    }

    public double lengthSquared() {
        return Vmath.lengthSqr(this);
    }

    public double dot(Vector3 other) {
        return Vmath.dot(this, other);
    }

    public Vector3 normalize() {
        return Vmath.normalize(this);
    }

    public Vector3 lerp(Vector3 goal, double fraction) {
        return Vmath.lerp(fraction, this, goal);
    }

    public Vector3 cross(Vector3 other) {
        return Vmath.cross(this, other);
    }

    public Vector3 copy() {
        return Vmath.vector3(this);
    }
}
