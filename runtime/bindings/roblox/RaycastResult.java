package lua.roblox;

import lua.Extern;
import lua.Name;

/** Where a ray hit. */
@Extern
public class RaycastResult {
    @Name("Instance") public BasePart instance;
    @Name("Position") public Vector3 position;
    @Name("Normal") public Vector3 normal;
    @Name("Distance") public double distance;
}
