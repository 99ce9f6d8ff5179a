package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.Name;

/** The server's configuration, or another file in its format. */
@Extern("Settings")
public class Settings {
    @Name("")
    public Settings(String path) {
    }

    protected Settings() {
    }

    /** Null if it is not set. */
    public native String get(String key);

    @Name("get_bool") public native boolean getBool(String key, boolean otherwise);
    @Name("get_bool") public native Boolean getBoolOrNull(String key);
    @Name("get_np_group") public native NoiseParams getNoiseParams(String key);
    @Name("get_flags") public native LuaTable<String, Boolean> getFlags(String key);

    /** @since 5.11 */
    @Name("get_pos") public native Vector getPos(String key);

    /** @since 5.8 */
    public native boolean has(String key);

    @Name("get_names") public native String[] getNames();
    @Name("to_table") public native LuaTable<String, String> toTable();
    public native void set(String key, String value);
    @Name("set_bool") public native void setBool(String key, boolean value);
    @Name("set_np_group") public native void setNoiseParams(String key, NoiseParams noise);

    /** @since 5.11 */
    @Name("set_pos") public native void setPos(String key, Vector position);

    public native boolean remove(String key);
    public native boolean write();
}
