package lua.roblox;

import lua.Extern;
import lua.Name;

/** Parts that belong together, such as a character. */
@Extern
public class Model extends PVInstance {
    @Name("PrimaryPart") public BasePart primaryPart;

    @Name("MoveTo")
    public native void moveTo(Vector3 position);

    @Name("GetExtentsSize")
    public native Vector3 getExtentsSize();
}
