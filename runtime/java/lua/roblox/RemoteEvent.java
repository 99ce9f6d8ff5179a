package lua.roblox;

import lua.Extern;
import lua.Name;
import lua.Serializing;

/** Messages between the server and clients. Send strings, numbers, engine values and {@code @Plain} objects. */
@Extern
@Serializing
public final class RemoteEvent extends Instance {
    /** A client can send anything, so test the value's type. */
    @Name("OnServerEvent") public Signal2<Player, Object> onServerEvent;

    @Name("OnClientEvent") public Signal<Object> onClientEvent;

    private RemoteEvent() {
    }

    public static RemoteEvent create() {
        return Instance.create("RemoteEvent");
    }

    @Name("FireServer")
    public native void fireServer(Object value);

    @Name("FireClient")
    public native void fireClient(Player player, Object value);

    @Name("FireAllClients")
    public native void fireAllClients(Object value);
}
