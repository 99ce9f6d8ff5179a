package lua.luanti;

import lua.LuaTable;
import lua.Plain;

/**
 * What can be aimed at, by name or by {@code "group:name"}. A value is true, false or {@code "blocking"}.
 *
 * @since 5.9
 */
@Plain
public class Pointabilities {
    public LuaTable<String, Object> nodes = new LuaTable<>();
    public LuaTable<String, Object> objects = new LuaTable<>();
}
