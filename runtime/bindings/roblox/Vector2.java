package lua.roblox;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** A position or a direction in a plane. Its fields are read-only. */
@Extern("Vector2")
public class Vector2 {
    @Name("zero") public static Vector2 ZERO;
    @Name("one") public static Vector2 ONE;
    @Name("X") public double x;
    @Name("Y") public double y;
    @Name("Magnitude") public double magnitude;
    @Name("Unit") public Vector2 unit;

    public Vector2(double x, double y) {
    }

    @Operator("+")
    public native Vector2 plus(Vector2 other);

    @Operator("-")
    public native Vector2 minus(Vector2 other);

    @Operator("*")
    public native Vector2 times(double factor);

    @Operator("/")
    public native Vector2 dividedBy(double divisor);

    @Name("Dot")
    public native double dot(Vector2 other);

    @Name("Lerp")
    public native Vector2 lerp(Vector2 goal, double fraction);

    @Operator("*")
    public native Vector2 times(Vector2 factors);

    @Operator("/")
    public native Vector2 dividedBy(Vector2 divisors);

    @Operator("-")
    public native Vector2 negated();
}
