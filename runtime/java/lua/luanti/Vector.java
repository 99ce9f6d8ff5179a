package lua.luanti;

import lua.Extern;
import lua.Operator;

/** A position or a direction, in nodes. */
@Extern("vector")
public final class Vector {
    public double x;
    public double y;
    public double z;

    public Vector(double x, double y, double z) {
    }

    @Operator("+")
    public native Vector plus(Vector other);

    @Operator("-")
    public native Vector minus(Vector other);

    @Operator("*")
    public native Vector times(double factor);

    @Operator("/")
    public native Vector dividedBy(double divisor);

    @Operator("-")
    public native Vector negated();

    public native Vector offset(double x, double y, double z);

    public native double length();

    public native double distance(Vector other);

    public native Vector direction(Vector target);

    public native double dot(Vector other);

    public native Vector cross(Vector other);

    public native Vector normalize();

    public native Vector floor();

    public native Vector round();

    public native Vector copy();
}
