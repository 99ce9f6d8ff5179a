package lua.luanti;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import lua.Extern;
import lua.Name;
import lua.Operator;

/** A position or a direction, in nodes. */
@Extern("vector")
public class Vector {
    public double x;
    public double y;
    public double z;

    public Vector(double x, double y, double z) {
    }

    protected Vector() {
    }

    public static native Vector zero();

    /** @since 5.10 */
    @Name("random_direction") public static native Vector randomDirection();

    /** @since 5.10 */
    @Name("random_in_area") public static native Vector randomInArea(Vector min, Vector max);

    /** Null if the text does not start with a vector. */
    @Name("from_string") public static native Vector fromString(String text);

    public static native boolean check(Object value);

    @Operator("+") public native Vector plus(Vector other);
    @Operator("-") public native Vector minus(Vector other);
    @Operator("*") public native Vector times(double factor);
    @Operator("/") public native Vector dividedBy(double divisor);
    @Operator("-") public native Vector negated();

    public native Vector add(Vector other);
    public native Vector add(double toEach);
    public native Vector subtract(Vector other);
    public native Vector subtract(double fromEach);
    public native Vector multiply(double factor);
    public native Vector divide(double divisor);
    public native Vector offset(double x, double y, double z);
    public native double length();
    public native double distance(Vector other);
    public native Vector direction(Vector target);
    public native double angle(Vector other);
    public native double dot(Vector other);
    public native Vector cross(Vector other);
    public native Vector normalize();
    public native Vector floor();
    public native Vector round();

    /** @since 5.10 */
    public native Vector ceil();

    /** @since 5.10 */
    public native Vector abs();

    /** @since 5.10 */
    public native Vector sign();

    /** @since 5.10 */
    public native Vector sign(double tolerance);

    public native Vector apply(DoubleUnaryOperator function);
    public native Vector combine(Vector other, DoubleBinaryOperator function);
    public native Vector copy();
    public native Corners sort(Vector other);

    /** @since 5.8 */
    @Name("in_area") public native boolean inArea(Vector min, Vector max);

    @Name("equals") public native boolean isEqualTo(Vector other);
    @Name("to_string") public native String toText();
    public native Vector rotate(Vector radians);
    @Name("rotate_around_axis") public native Vector rotateAroundAxis(Vector axis, double radians);
    @Name("dir_to_rotation") public native Vector dirToRotation();
    @Name("dir_to_rotation") public native Vector dirToRotation(Vector up);
}
