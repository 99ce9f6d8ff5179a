package lua.roblox;

import lua.Extern;
import lua.Name;

/** The shapes of a {@link Part}. */
@Extern("Enum.PartType")
public class PartType extends EnumItem {
    @Name("Ball") public static PartType BALL;
    @Name("Block") public static PartType BLOCK;
    @Name("Cylinder") public static PartType CYLINDER;
    @Name("Wedge") public static PartType WEDGE;
    @Name("CornerWedge") public static PartType CORNER_WEDGE;
}
