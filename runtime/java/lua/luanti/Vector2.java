package lua.luanti;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.Operator;

/**
 * A point with arithmetic.
 *
 * @since 5.16
 */
@Extern("vector2")
public class Vector2 extends Point {
    public Vector2(double x, double y) {
        super(x, y);
    }

    @MultiReturn
    public record Bounds(Vector2 min, Vector2 max) {
    }

    public static native Vector2 zero();
    @Name("from_angle") public static native Vector2 fromAngle(double radians);
    @Name("random_direction") public static native Vector2 randomDirection();
    @Name("from_string") public static native Vector2 fromString(String text);
    public static native boolean check(Object value);

    @Operator("+") public native Vector2 plus(Vector2 other);
    @Operator("-") public native Vector2 minus(Vector2 other);
    @Operator("*") public native Vector2 times(double factor);
    @Operator("/") public native Vector2 dividedBy(double divisor);
    @Operator("-") public native Vector2 negated();

    public native Vector2 add(Point other);
    public native Vector2 add(double toEach);
    public native Vector2 subtract(Point other);
    public native Vector2 subtract(double fromEach);
    public native Vector2 multiply(double factor);
    public native Vector2 divide(double divisor);
    public native Vector2 offset(double x, double y);
    public native double length();
    public native double distance(Point other);
    public native Vector2 direction(Point target);
    public native double angle(Point other);
    @Name("to_angle") public native double toAngle();
    public native double dot(Point other);
    public native Vector2 normalize();
    public native Vector2 floor();
    public native Vector2 round();
    public native Vector2 ceil();
    public native Vector2 abs();
    public native Vector2 sign();
    public native Vector2 sign(double tolerance);
    public native Vector2 apply(DoubleUnaryOperator function);
    public native Vector2 combine(Point other, DoubleBinaryOperator function);
    public native Vector2 copy();
    public native Bounds sort(Point other);
    @Name("in_area") public native boolean inArea(Point min, Point max);
    @Name("equals") public native boolean isEqualTo(Point other);
    @Name("to_string") public native String toText();
    public native Vector2 rotate(double radians);
}
