package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;

/**
 * What the map generator knows of the chunk, during a callback of {@link Core#registerOnGenerated}. A map is null if
 * the generator makes none.
 */
@Extern("core")
public class MapgenObjects {
    protected MapgenObjects() {
    }

    @MultiReturn
    public record Chunk(VoxelManip voxels, Vector min, Vector max) {
    }

    @MultiReturn
    public record Requests(String flags, int[] decorationIds, String[] customIds) {
    }

    @Name("get_mapgen_object") private static native Chunk chunk(String name);
    @Name("get_mapgen_object") private static native LuaTable<Integer, Integer> integers(String name);
    @Name("get_mapgen_object") private static native LuaTable<Integer, Double> numbers(String name);
    @Name("get_mapgen_object") private static native LuaTable<String, Vector[]> positions(String name);
    @Name("get_mapgen_object") private static native LuaTable<String, LuaTable<String, Object>> tables(String name);

    public static Chunk voxelManip() {
        return chunk("voxelmanip");
    }

    public static LuaTable<Integer, Integer> heightMap() {
        return integers("heightmap");
    }

    public static LuaTable<Integer, Integer> biomeMap() {
        return integers("biomemap");
    }

    public static LuaTable<Integer, Double> heatMap() {
        return numbers("heatmap");
    }

    public static LuaTable<Integer, Double> humidityMap() {
        return numbers("humiditymap");
    }

    /** Where features of a kind, such as {@code "dungeon"}, were made. Null if there are none. */
    public static Vector[] notifications(String kind) {
        return positions("gennotify").get(kind);
    }

    /** What {@link Core#saveGenNotify} has saved. Null before 5.9. */
    public static LuaTable<String, Object> customNotifications() {
        return tables("gennotify").get("custom");
    }
}
