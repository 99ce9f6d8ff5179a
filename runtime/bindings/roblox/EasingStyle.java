package lua.roblox;

import lua.Extern;
import lua.Name;

/** How a tween's speed changes. */
@Extern("Enum.EasingStyle")
public class EasingStyle extends EnumItem {
    @Name("Linear") public static EasingStyle LINEAR;
    @Name("Sine") public static EasingStyle SINE;
    @Name("Quad") public static EasingStyle QUAD;
    @Name("Cubic") public static EasingStyle CUBIC;
    @Name("Back") public static EasingStyle BACK;
    @Name("Bounce") public static EasingStyle BOUNCE;
    @Name("Elastic") public static EasingStyle ELASTIC;
}
