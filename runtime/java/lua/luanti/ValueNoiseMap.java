package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.Name;

/** Noise for a whole box at once, with indices from 1. A buffer saves making a new table. */
@Extern("ValueNoiseMap")
public class ValueNoiseMap {
    /** @since 5.12 */
    @Name("")
    public ValueNoiseMap(NoiseParams noise, Vector size) {
    }

    protected ValueNoiseMap() {
    }

    @Name("get_2d_map") public native double[][] get2dMap(Point origin);
    @Name("get_3d_map") public native double[][][] get3dMap(Vector origin);
    @Name("get_2d_map_flat") public native LuaTable<Integer, Double> get2dMapFlat(Point origin);

    @Name("get_2d_map_flat")
    public native LuaTable<Integer, Double> get2dMapFlat(Point origin, LuaTable<Integer, Double> buffer);

    @Name("get_3d_map_flat") public native LuaTable<Integer, Double> get3dMapFlat(Vector origin);

    @Name("get_3d_map_flat")
    public native LuaTable<Integer, Double> get3dMapFlat(Vector origin, LuaTable<Integer, Double> buffer);

    @Name("calc_2d_map") public native void calc2dMap(Point origin);
    @Name("calc_3d_map") public native void calc3dMap(Vector origin);
    @Name("get_map_slice") public native LuaTable<Integer, Double> getMapSlice(Vector offset, Vector size);

    @Name("get_map_slice")
    public native LuaTable<Integer, Double> getMapSlice(Vector offset, Vector size, LuaTable<Integer, Double> buffer);
}
