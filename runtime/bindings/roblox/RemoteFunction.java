package lua.roblox;

import java.util.function.BiFunction;
import java.util.function.Function;
import lua.Extern;
import lua.Name;
import lua.Serializing;

/** A call from a client that waits for the server's answer. */
@Extern
@Serializing
public class RemoteFunction extends Instance {
    /** It can be set, but not read. */
    @Name("OnServerInvoke") public BiFunction<Player, Object, Object> onServerInvoke;

    @Name("OnClientInvoke") public Function<Object, Object> onClientInvoke;
}
