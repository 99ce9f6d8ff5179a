package lua.roblox;

import lua.Extern;
import lua.Name;

/** What exists in the 3D world. */
@Extern
public final class Workspace extends Model {
    @Name("Gravity") public double gravity;

    private Workspace() {
    }

    /** Null if the ray hits nothing. */
    @Name("Raycast")
    public native RaycastResult raycast(Vector3 origin, Vector3 reach);

    @Name("GetPartBoundsInRadius")
    public native BasePart[] getPartBoundsInRadius(Vector3 position, double radius);

    @Name("GetServerTimeNow")
    public native double getServerTimeNow();
}
