package lua.roblox;

import lua.Extern;
import lua.LuaTable;
import lua.Name;

/** Makes tweens. */
@Extern
public class TweenService extends Instance {
    /** The goals are keyed by the engine's names, such as {@code "Position"}. */
    @Name("Create")
    public native Tween create(Instance instance, TweenInfo info, LuaTable<String, Object> goals);
}
