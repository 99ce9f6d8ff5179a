package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;
import lua.Plain;

/** Boxes with a text each, which can be found quickly by position. The engine does not save it. */
@Extern("AreaStore")
public class AreaStore {
    @Name("")
    public AreaStore() {
    }

    @MultiReturn
    public record Loaded(boolean succeeded, String error) {
    }

    @Plain
    public static class Area {
        public Vector min;
        public Vector max;
        public String data;
    }

    @Plain
    public static class CacheOptions {
        public boolean enabled;
        @Name("block_radius") public int blockRadius;
        public int limit;
    }

    /** Returns the area's id, or null if it failed. */
    @Name("insert_area") public native Integer insertArea(Vector min, Vector max, String data);

    @Name("insert_area") public native Integer insertArea(Vector min, Vector max, String data, int id);
    @Name("remove_area") public native boolean removeArea(int id);
    public native void reserve(int count);
    @Name("set_cache_params") public native void setCacheParams(CacheOptions options);
    @Name("to_string") public native String toBinary();
    @Name("from_string") public native Loaded fromBinary(String data);
    @Name("to_file") public native void toFile(String path);
    @Name("from_file") public native Loaded fromFile(String path);
    @Name("get_area") private native Area getArea(int id, boolean withCorners, boolean withData);

    @Name("get_areas_for_pos")
    private native LuaTable<Integer, Area> getAreasForPos(Vector position, boolean withCorners, boolean withData);

    @Name("get_areas_in_area")
    private native LuaTable<Integer, Area> getAreasInArea(
            Vector min, Vector max, boolean acceptsOverlap, boolean withCorners, boolean withData);

    /** Null if there is none. */
    public Area getArea(int id) {
        return getArea(id, true, true);
    }

    /** The keys are the areas' ids. */
    public LuaTable<Integer, Area> getAreasForPos(Vector position) {
        return getAreasForPos(position, true, true);
    }

    public LuaTable<Integer, Area> getAreasInArea(Vector min, Vector max, boolean acceptsOverlap) {
        return getAreasInArea(min, max, acceptsOverlap, true, true);
    }
}
