package lua.roblox;

import lua.Extern;
import lua.Name;
import lua.Operator;

/** A position with a rotation. Its fields are read-only, and angles are in radians. */
@Extern("CFrame")
public class CFrame {
    @Name("identity") public static CFrame IDENTITY;
    @Name("Position") public Vector3 position;
    @Name("LookVector") public Vector3 lookVector;
    @Name("RightVector") public Vector3 rightVector;
    @Name("UpVector") public Vector3 upVector;

    public CFrame(double x, double y, double z) {
    }

    public CFrame(Vector3 position) {
    }

    public static native CFrame lookAt(Vector3 position, Vector3 target);

    @Name("Angles")
    public static native CFrame angles(double x, double y, double z);

    @Operator("*")
    public native CFrame times(CFrame other);

    @Operator("*")
    public native Vector3 times(Vector3 point);

    @Operator("+")
    public native CFrame plus(Vector3 offset);

    @Operator("-")
    public native CFrame minus(Vector3 offset);

    @Name("Inverse")
    public native CFrame inverse();

    @Name("Lerp")
    public native CFrame lerp(CFrame goal, double fraction);
}
