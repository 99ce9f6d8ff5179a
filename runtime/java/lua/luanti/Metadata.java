package lua.luanti;

import lua.Extern;
import lua.Name;

/** Values that are saved with the world, for a mod, a player, an item or a node. A missing one reads as "" or 0. */
@Extern
public class Metadata {
    Metadata() {
    }

    public native boolean contains(String key);

    @Name("get_string")
    public native String getString(String key);

    @Name("set_string")
    public native void setString(String key, String value);

    @Name("get_int")
    public native int getInt(String key);

    @Name("set_int")
    public native void setInt(String key, int value);

    @Name("get_float")
    public native double getFloat(String key);

    @Name("set_float")
    public native void setFloat(String key, double value);
}
