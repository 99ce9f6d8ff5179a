package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Values that are saved with the world, for a mod, a player, an item or a node. A missing one reads as "" or 0. */
@Extern
public class Metadata {
    protected Metadata() {
    }

    @Plain
    public static class Table {
        public LuaTable<String, String> fields;

        /** Only for a node. */
        public LuaTable<String, ItemStack[]> inventory;
    }

    public native boolean contains(String key);

    /** Null if it is missing. */
    public native String get(String key);

    @Name("get_string") public native String getString(String key);
    @Name("set_string") public native void setString(String key, String value);
    @Name("get_int") public native int getInt(String key);
    @Name("set_int") public native void setInt(String key, int value);
    @Name("get_float") public native double getFloat(String key);
    @Name("set_float") public native void setFloat(String key, double value);

    /** @since 5.7 */
    @Name("get_keys") public native String[] getKeys();

    @Name("to_table") public native Table toTable();
    @Name("from_table") public native boolean fromTable(Table table);
    @Name("equals") public native boolean isEqualTo(Metadata other);
}
