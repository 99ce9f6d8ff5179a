package lua.roblox;

import lua.Extern;
import lua.Name;
import lua.Serializing;

/** Messages between the server and clients. Send strings, numbers, engine values and {@code @Plain} objects. */
@Extern
@Serializing
public class RemoteEvent extends BaseRemoteEvent {
    /** A client can send anything, so test the value's type. */
    @Name("OnServerEvent") public PlayerMessageSignal onServerEvent;

    @Name("OnClientEvent") public MessageSignal onClientEvent;
}
