package lua.roblox;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** A position or a direction, in studs. Its fields are read-only. */
@Extern("Vector3")
public class Vector3 {
    @Name("zero") public static Vector3 ZERO;
    @Name("one") public static Vector3 ONE;
    @Name("X") public double x;
    @Name("Y") public double y;
    @Name("Z") public double z;
    @Name("Magnitude") public double magnitude;
    @Name("Unit") public Vector3 unit;

    public Vector3(double x, double y, double z) {
    }

    @Operator("+")
    public native Vector3 plus(Vector3 other);

    @Operator("-")
    public native Vector3 minus(Vector3 other);

    @Operator("*")
    public native Vector3 times(double factor);

    @Operator("*")
    public native Vector3 times(Vector3 factors);

    @Operator("/")
    public native Vector3 dividedBy(double divisor);

    @Operator("-")
    public native Vector3 negated();

    @Name("Dot")
    public native double dot(Vector3 other);

    @Name("Cross")
    public native Vector3 cross(Vector3 other);

    @Name("Lerp")
    public native Vector3 lerp(Vector3 goal, double fraction);

    @Operator("/")
    public native Vector3 dividedBy(Vector3 divisors);
}
