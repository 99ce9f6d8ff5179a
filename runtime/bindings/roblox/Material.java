package lua.roblox;

import lua.Extern;
import lua.Name;

/** The items of {@code Enum.Material}. */
@Extern("Enum.Material")
public class Material extends EnumItem {
    @Name("Plastic") public static Material PLASTIC;
    @Name("SmoothPlastic") public static Material SMOOTH_PLASTIC;
    @Name("Neon") public static Material NEON;
    @Name("Wood") public static Material WOOD;
    @Name("Brick") public static Material BRICK;
    @Name("Concrete") public static Material CONCRETE;
    @Name("Metal") public static Material METAL;
    @Name("Glass") public static Material GLASS;
    @Name("Grass") public static Material GRASS;
    @Name("Sand") public static Material SAND;
    @Name("Ice") public static Material ICE;
}
