package lua.roblox;

import lua.Extern;
import lua.Serializing;

/** Messages that may be lost, or arrive out of order. */
@Extern
@Serializing
public class UnreliableRemoteEvent extends BaseRemoteEvent {
}
