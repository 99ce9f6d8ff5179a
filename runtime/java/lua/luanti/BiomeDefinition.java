package lua.luanti;

import lua.Name;
import lua.Plain;

/** Describes a kind of landscape. */
@Plain
public class BiomeDefinition {
    public String name;
    @Name("node_dust") public String nodeDust;
    @Name("node_top") public String nodeTop;
    @Name("node_filler") public String nodeFiller;
    @Name("node_stone") public String nodeStone;
    @Name("node_water_top") public String nodeWaterTop;
    @Name("node_water") public String nodeWater;
    @Name("node_river_water") public String nodeRiverWater;
    @Name("node_riverbed") public String nodeRiverbed;
    @Name("node_dungeon") public String nodeDungeon;
    @Name("node_dungeon_alt") public String nodeDungeonAlt;
    @Name("node_dungeon_stair") public String nodeDungeonStair;
    @Name("node_cave_liquid") public String[] nodeCaveLiquid;
    @Name("depth_top") public int depthTop;
    @Name("depth_filler") public int depthFiller;
    @Name("depth_water_top") public int depthWaterTop;
    @Name("depth_riverbed") public int depthRiverbed;
    @Name("y_min") public int yMin;
    @Name("y_max") public int yMax;
    @Name("vertical_blend") public int verticalBlend;
    @Name("min_pos") public Vector minPos;
    @Name("max_pos") public Vector maxPos;
    @Name("heat_point") public double heatPoint;
    @Name("humidity_point") public double humidityPoint;

    /** @since 5.11 */
    public double weight;

    @Plain
    public static class Climate {
        public int biome;
        public double heat;
        public double humidity;
    }
}
