package lua.roblox;

import lua.Extern;
import lua.LuaTable;
import lua.Name;

/** Makes tweens. */
@Extern
public final class TweenService extends Instance {
    private TweenService() {
    }

    public static TweenService service() {
        return Roblox.game.getService("TweenService");
    }

    /** The goals are keyed by the engine's names, such as {@code "Position"}. */
    @Name("Create")
    public native Tween create(Instance instance, TweenInfo info, LuaTable<String, Object> goals);
}
