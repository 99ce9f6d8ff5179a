package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.Name;
import lua.Plain;

/**
 * Reads and writes a box of the map in bulk. Its data is not copied, and has the indices of {@link VoxelArea}. A buffer
 * saves making a new table.
 */
@Extern("VoxelManip")
public class VoxelManip {
    @Name("")
    public VoxelManip() {
    }

    @Name("")
    public VoxelManip(Vector min, Vector max) {
    }

    @Plain
    public static class Light {
        public int day;
        public int night;

        public Light(int day, int night) {
            this.day = day;
            this.night = night;
        }
    }

    @Name("read_from_map") public native Corners readFromMap(Vector min, Vector max);

    /** @since 5.13 */
    public native Corners initialize(Vector min, Vector max);

    /** @since 5.13 */
    public native Corners initialize(Vector min, Vector max, Node fill);

    @Name("get_emerged_area") public native Corners getEmergedArea();
    @Name("write_to_map") public native void writeToMap();
    @Name("write_to_map") public native void writeToMap(boolean updatesLight);
    @Name("get_node_at") public native Node getNodeAt(Vector position);
    @Name("set_node_at") public native void setNodeAt(Vector position, Node node);
    @Name("get_data") public native LuaTable<Integer, Integer> getData();
    @Name("get_data") public native LuaTable<Integer, Integer> getData(LuaTable<Integer, Integer> buffer);
    @Name("set_data") public native void setData(LuaTable<Integer, Integer> contentIds);
    @Name("get_light_data") public native LuaTable<Integer, Integer> getLightData();

    /** @since 5.7 */
    @Name("get_light_data") public native LuaTable<Integer, Integer> getLightData(LuaTable<Integer, Integer> buffer);

    @Name("set_light_data") public native void setLightData(LuaTable<Integer, Integer> light);
    @Name("get_param2_data") public native LuaTable<Integer, Integer> getParam2Data();
    @Name("get_param2_data") public native LuaTable<Integer, Integer> getParam2Data(LuaTable<Integer, Integer> buffer);
    @Name("set_param2_data") public native void setParam2Data(LuaTable<Integer, Integer> param2);
    @Name("set_lighting") public native void setLighting(Light light);
    @Name("set_lighting") public native void setLighting(Light light, Vector min, Vector max);
    @Name("calc_lighting") public native void calcLighting();
    @Name("calc_lighting") public native void calcLighting(Vector min, Vector max);
    @Name("calc_lighting") public native void calcLighting(Vector min, Vector max, boolean propagatesShadow);
    @Name("update_liquids") public native void updateLiquids();

    /** @since 5.13 */
    public native void close();
}
