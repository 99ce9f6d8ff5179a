package lua.luanti;

import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Describes what the map generator puts on the ground. */
@Plain
public class DecorationDefinition {
    public enum Type {
        @Name("simple") SIMPLE,
        @Name("schematic") SCHEMATIC,
        @Name("lsystem") L_SYSTEM
    }

    public String name;
    @Name("deco_type") public Type type;
    @Name("place_on") public String[] placeOn;
    public String[] biomes;
    @Name("spawn_by") public String[] spawnBy;
    @Name("sidelen") public int sideLength;
    @Name("y_min") public int yMin;
    @Name("y_max") public int yMax;
    @Name("num_spawn_by") public int numSpawnBy;
    @Name("place_offset_y") public int placeOffsetY;

    /** @since 5.8 */
    @Name("check_offset") public int checkOffset;

    @Name("fill_ratio") public double fillRatio;
    @Name("noise_params") public NoiseParams noiseParams;
    public String flags;
    public String[] decoration;
    public int height;
    @Name("height_max") public int heightMax;
    public int param2;
    @Name("param2_max") public int param2Max;
    public Schematic schematic;
    public LuaTable<String, String> replacements;
    public Schematic.Rotation rotation;

    /** @since 5.9 */
    @Name("treedef") public TreeDefinition tree;
}
