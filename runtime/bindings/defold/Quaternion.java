package lua.defold;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** A rotation. {@link Vmath} makes one from an angle. */
@Extern("vmath.quat")
public class Quaternion extends Numeric {
    public double x;
    public double y;
    public double z;
    public double w;

    /** No rotation. */
    @Name("")
    public Quaternion() {
    }

    @Name("")
    public Quaternion(double x, double y, double z, double w) {
    }

    @Operator("*") public native Quaternion times(Quaternion other);

    public Vector3 rotate(Vector3 vector) {
        return Vmath.rotate(this, vector);
    }

    public Quaternion slerp(Quaternion goal, double fraction) {
        return Vmath.slerp(fraction, this, goal);
    }

    public Quaternion copy() {
        return Vmath.quat(this);
    }
}
