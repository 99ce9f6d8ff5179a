package lua.luanti;

import lua.Name;
import lua.Plain;

/** How {@link Core#rotateAndPlace} turns a node. */
@Plain
public class Orientation {
    @Name("invert_wall") public boolean invertWall;
    @Name("force_wall") public boolean forceWall;
    @Name("force_ceiling") public boolean forceCeiling;
    @Name("force_floor") public boolean forceFloor;
    @Name("force_facedir") public boolean forceFacedir;
}
