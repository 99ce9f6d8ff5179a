package lua.roblox;

import lua.Extern;
import lua.Name;

/** A model in which rays and shapes can be cast. */
@Extern
public class WorldRoot extends Model {
    /** Null if the ray hits nothing. */
    @Name("Raycast")
    public native RaycastResult raycast(Vector3 origin, Vector3 reach);

    @Name("GetPartBoundsInRadius")
    public native BasePart[] getPartBoundsInRadius(Vector3 position, double radius);
}
