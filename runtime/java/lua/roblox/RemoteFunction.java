package lua.roblox;

import java.util.function.BiFunction;
import lua.Extern;
import lua.Name;
import lua.Serializing;

/** A call from a client that waits for the server's answer. */
@Extern
@Serializing
public final class RemoteFunction extends Instance {
    /** It can be set, but not read. */
    @Name("OnServerInvoke") public BiFunction<Player, Object, Object> onServerInvoke;

    private RemoteFunction() {
    }

    public static RemoteFunction create() {
        return Instance.create("RemoteFunction");
    }

    @Name("InvokeServer")
    public native Object invokeServer(Object value);
}
